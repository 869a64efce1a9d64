"""Results set beside other records: a crew's, or another survey's."""
