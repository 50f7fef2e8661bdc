"""The parts that every tab is made of. They know no tab."""
