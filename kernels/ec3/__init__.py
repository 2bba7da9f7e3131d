"""EN 1993, first generation. A clause without a part's number is one of EN 1993-1-8:2005."""
