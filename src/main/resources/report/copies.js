
/** The windows of a segment's view, each with its middle, its copies and the share of its rarer haplotype. */
function copyWindows(segment, offset) {
  const width = (segment.to - segment.from) / segment.depths.length;
  return segment.depths.map((depth, i) => ({ at: offset + segment.from + (i + 0.5) * width, copies: depth / 100, share: segment.shares[i] / 100 }));
}

/** Two charts on one axis: copies, with a line for each segment, and both haplotypes' shares of the reads. */
function drawCopyCharts(parent, x, windows, lines, radius, decorate, label = 'Copies by depth') {
  const highest = Math.max(4, Math.min(12, Math.ceil(1.15 * d3.max(lines, (line) => line.copies))));
  const y = d3.scaleLinear([0, highest], []).clamp(true);
  const upper = chart(parent, { width: 1400, height: 190, x, y, label: `${label}, up to ${highest}` });
  const share = d3.scaleLinear([0, 100], []);
  const lower = chart(parent, { width: 1400, height: 130, x, y: share, yTicks: 2, label: 'Allele balance: % of the reads that each haplotype has at heterozygous sites' });
  decorate(upper, y);
  decorate(lower, share);
  const dots = (svg, points) => svg.append('g').attr('fill', '#6b7785').attr('fill-opacity', 0.6).selectAll('circle').data(points).join('circle')
    .attr('cx', ([at]) => x(at)).attr('cy', ([, level]) => level).attr('r', radius);
  dots(upper.svg, windows.filter((one) => one.copies >= 0).map((one) => [one.at, y(one.copies)]));
  dots(lower.svg, windows.filter((one) => one.share >= 0).flatMap((one) => [one.share, 1 - one.share].map((part) => [one.at, share(100 * part)])));
  const levels = (colour, level, shift) => upper.svg.append('g').attr('stroke-width', 2.5).attr('stroke', colour)
    .selectAll('line').data(lines.filter((line) => level(line) >= 0)).join('line')
    .attr('x1', (line) => x(line.offset + line.start)).attr('x2', (line) => Math.max(x(line.offset + line.start) + 1.5, x(line.offset + line.end)))
    .attr('y1', (line) => y(level(line)) + shift).attr('y2', (line) => y(level(line)) + shift)
    .append('title').text((line) => `${line.contig}:${number(line.start + 1)}-${number(line.end)}: ${level(line)} copies`);
  levels('#0ca6a6', (line) => line.minor, 1);
  levels(COLOUR.mark, (line) => line.copies, 0);
}

/** The contigs of some segments side by side, and what draws their bands and names on a chart. */
function genomeAxis(segments) {
  let total = 0;
  const spans = Array.from(d3.group(segments, (segment) => segment.contig), ([name, own]) => {
    const span = { name, own, from: total, offset: total - own[0].start };
    total += own.at(-1).end - own[0].start;
    return { ...span, to: total };
  });
  const x = d3.scaleLinear([0, total], []);
  const decorate = ({ svg, axis }, y) => {
    svg.insert('g', 'g').selectAll('rect').data(spans.filter((span, i) => i % 2)).join('rect').attr('fill', '#eef1f4')
      .attr('x', (span) => x(span.from)).attr('width', (span) => x(span.to) - x(span.from))
      .attr('y', y.range()[1]).attr('height', y.range()[0] - y.range()[1]);
    const named = spans.filter((span) => x(span.to) - x(span.from) > 6 * span.name.length);
    axis(d3.axisBottom(x).tickValues(named.map((span) => (span.from + span.to) / 2)).tickFormat((tick, at) => named[at].name));
  };
  return { x, spans, decorate };
}

function drawCopyGenome(parent, segments, label) {
  const { x, spans, decorate } = genomeAxis(segments);
  const lines = spans.flatMap((span) => span.own.map((segment) => ({ ...segment, offset: span.offset })));
  drawCopyCharts(parent, x, lines.flatMap((line) => copyWindows(line, line.offset)), lines, 1.4, decorate, label);
}

function drawCopyChange(parent, segment) {
  const x = d3.scaleLinear([segment.from, segment.to], []);
  drawCopyCharts(parent, x, copyWindows(segment, 0), [{ ...segment, offset: 0 }], 3, ({ svg, axis }, y) => {
    svg.insert('rect', 'g').attr('fill', '#eef1f4').attr('x', x(segment.start)).attr('width', x(segment.end) - x(segment.start))
      .attr('y', y.range()[1]).attr('height', y.range()[0] - y.range()[1]);
    axis(d3.axisBottom(x).ticks(8).tickFormat(number));
  });
}
