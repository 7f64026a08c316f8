//! The `relhull` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    relhull_harness::cli::main()
}
