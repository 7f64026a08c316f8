//! Measuring, checking and plotting relative convex hulls, and the files they come in.
