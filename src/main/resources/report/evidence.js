
/** The reads of a call, and for a deletion or an insertion an overview. Files of format 1 have only the overview. */
function drawEvidence(parent, call, picture, libraries) {
  if (picture.ends) {
    drawReads(parent, call, picture, libraries);
  }
  if (picture.depth) {
    drawOverview(parent.append('div').attr('class', 'ends'), call, picture, libraries);
  }
}

/** Panels over the whole call: depth, the pairs over it by length, and in format 1 the gapped and clipped reads. */
function drawOverview(parent, call, picture, libraries) {
  const x = d3.scaleLinear([0, picture.width], []).clamp(true);
  const panel = (height, y, label, yTicks) => {
    const frame = chart(parent.append('div'), { height, x, y, label, yTicks });
    frame.svg.append('rect').attr('fill', COLOUR[call.type]).attr('opacity', 0.15)
      .attr('x', x(picture.call[0]) - 1).attr('width', x(picture.call[1]) - x(picture.call[0]) + 2)
      .attr('y', y.range()[1]).attr('height', y.range()[0] - y.range()[1]);
    const genomic = d3.scaleLinear([picture.origin, picture.origin + picture.width], x.range());
    frame.axis(d3.axisBottom(genomic).ticks(5).tickFormat(number));
    return frame.svg;
  };
  const segments = (svg, rows, ends, height) => svg.append('g').selectAll('line').data(rows).join('line')
    .attr('x1', (row) => x(ends(row)[0])).attr('x2', (row) => x(ends(row)[1])).attr('y1', height).attr('y2', height);

  const depth = d3.scaleLinear([0, Math.max(1, d3.max(picture.depth))], []).nice();
  panel(210, depth, 'Depth over the whole call', 4).append('path').attr('fill', COLOUR.plain)
    .attr('d', d3.area((value, bin) => x((bin + 0.5) * picture.width / picture.depth.length), depth(0), depth)(picture.depth));

  const low = d3.min(libraries, (library) => library.mean - 2 * library.sd);
  const high = d3.max(libraries, (library) => library.mean + 2 * library.sd);
  const length = d3.scaleLinear([0, Math.max(high, d3.max(picture.pairs, (pair) => Math.abs(pair[2])) || 0)], []).nice();
  const pairs = panel(210, length, 'Pairs over the call, by length. Green band: the usual lengths. Purple: the clique. Dashed: facing outwards', 4);
  pairs.append('rect').attr('fill', '#2f9e44').attr('opacity', 0.1).attr('x', x.range()[0]).attr('width', x.range()[1] - x.range()[0])
    .attr('y', length(high)).attr('height', length(Math.max(0, low)) - length(high));
  segments(pairs, d3.sort(picture.pairs, (pair) => pair[3]), (pair) => pair, (pair) => length(Math.abs(pair[2])))
    .attr('class', (pair) => (pair[3] ? 'clique' : 'pair'))
    .attr('stroke', (pair) => (pair[3] ? COLOUR.mark : pair[2] < 0 ? COLOUR.INS : COLOUR.plain))
    .attr('stroke-width', (pair) => (pair[3] ? 1.5 : 1)).attr('stroke-dasharray', (pair) => (pair[2] < 0 ? '4 2' : null));

  if (picture.ends) {
    return;
  }
  const row = d3.scaleLinear([Math.max(12, picture.reads.length), -1], []);
  const reads = panel(170, row, 'Some split or clipped reads. Orange: deleted. Blue: inserted or copied. Black: clipped', 0);
  const breaks = picture.reads.flatMap((read, index) => read[2].map(([change, from, to]) => ({ change, from, to, index })));
  const colour = ({ change }) => (change === 'deletion' ? COLOUR.DEL : change === 'breakpoint' ? '#1f2933' : COLOUR.INS);
  segments(reads, picture.reads, (read) => read, (read, index) => row(index)).attr('stroke', COLOUR.plain).attr('stroke-width', 2);
  segments(reads, breaks, (one) => [one.from, one.to], (one) => row(one.index))
    .attr('stroke', colour).attr('stroke-linecap', 'round').attr('stroke-width', (one) => (one.from === one.to ? 4 : 1.5));
}
