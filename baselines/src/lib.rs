//! Linear-space algorithms for relative convex hulls, and a brute-force oracle.
