//! The paper's algorithms: their answers, their intermediate steps and their cost.

mod answers;
mod cost;
mod invalid;
mod steps;

use std::ops::ControlFlow;

use relhull::{Error, Vertex};
use relhull_gen::Instance;
use relhull_harness::algorithm::{self, Algorithm};
use relhull_harness::canonical::least_rotation;

type Xy = [f64; 2];

fn paper() -> &'static dyn Algorithm {
    algorithm::find("paper").expect("the paper's algorithms are registered")
}

fn literal() -> &'static dyn Algorithm {
    algorithm::find("paper-literal").expect("Section 4 as published is registered")
}

fn hull(instance: &Instance) -> Result<Vec<Xy>, Error> {
    Ok(least_rotation(&paper().ring(instance, &mut [])?))
}

fn path(polygon: &[Xy], from: Xy, to: Xy) -> Result<Vec<Xy>, Error> {
    let mut path = Vec::new();
    relhull::paper::path(polygon, from.into(), to.into(), |vertex| {
        path.push(vertex.point.into());
        ControlFlow::Continue(())
    })?;
    Ok(path)
}

fn coordinates(vertices: Vec<Vertex>) -> Vec<Xy> {
    vertices
        .into_iter()
        .map(|vertex| vertex.point.into())
        .collect()
}
