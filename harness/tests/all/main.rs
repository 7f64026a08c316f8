//! The integration tests, in one binary so that they are linked once.

mod answers;
mod api_pictures;
mod archipelagos;
mod check_command;
mod files;
mod region;
mod streaming;
