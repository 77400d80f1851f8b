"""The independent checker, the certificates that it reads, and `tracker verify`."""
