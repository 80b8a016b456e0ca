"""What can be asked about a solved instance: why not this row, and what else was close?"""
