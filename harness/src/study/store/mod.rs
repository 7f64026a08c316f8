//! A results folder: the rows, and the record of the run that made them.

pub mod folder;
pub mod provenance;
pub mod results;
