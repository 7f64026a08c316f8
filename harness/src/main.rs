//! The `relhull` command.

fn main() {}
