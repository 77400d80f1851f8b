"""What closes a case by machine: verdicts, classes and merges."""
