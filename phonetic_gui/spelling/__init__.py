"""From prose to its findings. Start at `proofreader`, which is the way in for everything outside."""
