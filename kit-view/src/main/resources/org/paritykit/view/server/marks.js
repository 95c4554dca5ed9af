// Marks in a scene where the user is, has been and can go.

/** Returns the classes that the nodes and arrows have now. */
function currentMarks() {
  const {scene} = picture;
  const isOfWalk = look.scope !== 'reduced';
  const {current, visits} = walk.runs;
  const visited = new Set(isOfWalk ? visits.map(visit => visit.state) : [scene.nodes[0].state]);
  const key = (from, to) => scene.indices.get(from) * scene.nodes.length + scene.indices.get(to);
  const taken = new Set(isOfWalk ? walk.runs.line().slice(1, current.depth + 1).map(visit => key(visit.parent.state, visit.state)) : []);
  const [here, chosen] = isOfWalk ? [scene.indices.get(current.state), chosenStep()] : [];
  const leadsToChosen = arrow => arrow.from === here && scene.nodes[arrow.to].state === chosen?.to;
  const deadlocks = scene.deadlocks ?? walk.deadlocks;
  return {
    node: node => [visited.has(node.state) && 'visited', isOfWalk && node.state === current.state && 'active',
      deadlocks.has(node.state) && 'deadlock', scene.isUnexplored(node) && 'unexplored'].filter(Boolean).join(' '),
    arrow: arrow => leadsToChosen(arrow) ? 'next chosen' : arrow.from === here ? 'next' : taken.has(arrow.from * scene.nodes.length + arrow.to) ? 'taken' :
        scene.nodes[arrow.from] === picture.pointed ? 'pointed' : '',
    isChosen: (arrow, line) => leadsToChosen(arrow) && arrow.labels[line] === chosen.label,
  };
}
