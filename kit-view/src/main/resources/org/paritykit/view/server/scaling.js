// Places the nodes of a connected graph so that their distances in the plane are near those along
// its edges. This is pivot MDS (Brandes and Pich), which looks only at the distances to a few nodes.

const PIVOTS = 40;
const POWER_ROUNDS = 100;

function distancesFrom(pivot, neighbours) {
  const distances = new Float64Array(neighbours.length).fill(-1);
  const queue = [pivot];
  distances[pivot] = 0;
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (distances[next] < 0) {
        distances[next] = distances[node] + 1;
        queue.push(next);
      }
    }
  }
  return distances;
}

/** Returns the squared distances to each pivot, with the means of rows and columns taken off. */
function centredDistances(neighbours) {
  const rows = [];
  let nearest = neighbours.map(() => Infinity);
  while (rows.length < Math.min(PIVOTS, neighbours.length)) {
    const distances = distancesFrom(d3.maxIndex(nearest), neighbours);
    nearest = nearest.map((distance, node) => Math.min(distance, distances[node]));
    const mean = d3.mean(distances, distance => distance ** 2);
    rows.push(distances.map(distance => distance ** 2 - mean));
  }
  const means = neighbours.map((_, node) => d3.mean(rows, row => row[node]));
  return rows.map(row => row.map((value, node) => value - means[node]));
}

const dot = (one, other) => one.reduce((sum, value, index) => sum + value * other[index], 0);

/** Returns the strongest eigenvector of a symmetric matrix, of those at right angles to another. */
function strongestDirection(matrix, other, random) {
  let vector = matrix.map(random);
  for (let round = 0; round < POWER_ROUNDS; round++) {
    const product = matrix.map(row => dot(row, vector));
    const share = other ? dot(product, other) : 0;
    const rest = product.map((value, index) => value - share * (other?.[index] ?? 0));
    const length = Math.hypot(...rest) || 1;
    vector = rest.map(value => value / length);
  }
  return vector;
}

/** Returns the x and the y of each node, at any scale, with the first node toward the left. */
function scaleDistances(neighbours, random) {
  const rows = centredDistances(neighbours);
  const matrix = rows.map(one => rows.map(other => dot(one, other)));
  const first = strongestDirection(matrix, null, random);
  return [first, strongestDirection(matrix, first, random)].map(direction => {
    const axis = neighbours.map((_, node) => d3.sum(rows, (row, pivot) => row[node] * direction[pivot]));
    const divisor = (axis[0] > 0 ? -1 : 1) * (dot(axis, axis) ** 0.25 || 1);
    return axis.map(value => value / divisor);
  });
}
