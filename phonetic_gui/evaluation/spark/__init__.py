"""The same scoring on Apache Spark. Start at `running`. PySpark is imported only when it is used."""
