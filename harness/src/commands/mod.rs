//! One module per subcommand.
//!
//! Commands print with `writeln!(io::stdout(), …)?` and never with `println!`, which panics on a
//! closed pipe.

mod generate;

/// How a command that ran to its end came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Exit 0.
    Success,
    /// Exit 1: an answer was wrong.
    CheckFailed,
}

#[derive(clap::Subcommand)]
pub enum Command {
    Gen(generate::Args),
}

impl Command {
    pub fn run(self) -> anyhow::Result<Outcome> {
        match self {
            Self::Gen(args) => generate::run(args),
        }
    }
}
