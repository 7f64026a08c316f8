//! The triangulation, as `spade` sees it.

use relhull::kernel::{Side, side};
use relhull_baselines::toussaint::triangulate;
use relhull_gen::FAMILIES;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use crate::grid::{Grid, Points, seeds, skewed};

/// With the polygon's edges and our diagonals as constraints, `spade` must find no conflict and have
/// each of our triangles as a face. It has no choice left within the polygon.
fn assert_spade_agrees(polygon: &Points) {
    let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
    let insert = |&[x, y]: &[f64; 2]| mesh.insert(Point2::new(x, y)).unwrap();
    let handles: Vec<_> = polygon.iter().map(insert).collect();
    let triangles = triangulate(polygon).unwrap();
    let walls = (0..polygon.len()).map(|index| [index, (index + 1) % polygon.len()]);
    let sides = triangles
        .iter()
        .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    for [from, to] in walls.chain(sides).map(|edge| edge.map(|end| handles[end])) {
        assert!(
            from == to || mesh.can_add_constraint(from, to),
            "{polygon:?}"
        );
        mesh.add_constraint(from, to);
    }
    let mut faces = Vec::new();
    for triangle in triangles {
        let [a, b, c] = triangle.map(|corner| polygon[corner].into());
        assert_eq!(side(a, b, c), Side::Left, "{polygon:?}");
        let [a, b, c] = triangle.map(|corner| handles[corner]);
        let edge = mesh.get_edge_from_neighbors(a, b).unwrap();
        assert_eq!(edge.opposite_vertex().map(|v| v.fix()), Some(c));
        faces.push(edge.face().fix());
    }
    faces.sort();
    faces.dedup();
    assert_eq!(faces.len(), mesh.num_vertices() - 2);
    // Only n - 3 diagonals were added, so the faces are those of the interior.
    assert_eq!(mesh.num_constraints(), 2 * mesh.num_vertices() - 3);
}

#[test]
fn on_coarse_grids() {
    for mut grid in seeds(500).map(Grid::new) {
        assert_spade_agrees(&grid.polygon(80));
    }
}

#[test]
fn on_nearly_collinear_vertices() {
    let mut tested = 0;
    for mut grid in seeds(500).map(Grid::new) {
        let polygon = skewed(grid.polygon(80));
        if relhull::validate::simple(&polygon, relhull::Source::Subject).is_ok() {
            assert_spade_agrees(&polygon);
            tested += 1;
        }
    }
    assert!(tested > 400);
}

#[test]
fn on_every_family() {
    for family in FAMILIES {
        let size = family.max_size().min(200);
        assert_spade_agrees(&family.generate(size, size, 1).unwrap().constraint);
    }
}
