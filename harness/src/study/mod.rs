//! The measured study, in five stages. Each imports only from those before it and from `common`.
//!
//! | Stage | Does |
//! |---|---|
//! | `plan` | Turns an experiment file and the user's choices into jobs |
//! | `run` | Measures and checks each job, which gives rows |
//! | `store` | Keeps the rows in a folder, as CSV |
//! | `fit` | Derives exponents and ratios from the rows |
//! | `report` | Writes the tables and figures |

pub mod common;
mod fit;
pub mod plan;
pub mod report;
pub mod run;
pub mod store;
