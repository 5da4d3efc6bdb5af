
/** The whole genome on a line, with each junction of the tumour as an arc over it. */
function drawArcs(parent, calls, contigs) {
  const starts = [0, ...d3.cumsum(contigs, (contig) => contig.length)];
  const x = d3.scaleLinear([0, Math.max(1, starts.at(-1))], []);
  const y = d3.scaleLinear([0, 1], []);
  const { svg, axis } = chart(parent, { width: 1400, height: 260, x, y, label: 'Junctions along the genome', yTicks: 0 });
  const place = ([contig, position]) => x(starts[contig] + position);
  const path = (call) => {
    const [from, to] = [place(call.from), place(call.to)];
    const rise = (y(0) - y(1)) * (0.06 + 0.94 * Math.sqrt(Math.abs(to - from) / (x.range()[1] - x.range()[0])));
    return `M${from},${y(0)}Q${(from + to) / 2},${y(0) - 2 * rise} ${to},${y(0)}`;
  };
  svg.append('g').attr('fill', 'none').selectAll('path').data(calls).join('path').attr('d', path)
    .attr('stroke', (call) => COLOUR[call.type]).attr('stroke-width', 1.5).attr('opacity', (call) => Math.min(1, 0.3 + 2 * call.fraction))
    .append('title').text((call) => call.id);
  const wide = d3.range(contigs.length).filter((i) => x(starts[i + 1]) - x(starts[i]) > 7 * contigs[i].name.length);
  axis(d3.axisBottom(x).tickValues(wide.map((i) => starts[i])).tickFormat((tick, at) => contigs[wide[at]].name)).attr('text-anchor', 'start');
}

/** The reads of a somatic call in the tumour, and below them those of the same place in the normal. */
function showPair(call, title, samples, libraries) {
  const panel = d3.select('#somatic-evidence');
  panel.selectChildren().remove();
  d3.selectAll('#somatic-calls tr').classed('selected', (row) => row === call);
  if (!Object.hasOwn(samples.tumour, call.id)) {
    panel.append('p').text('This report has no picture of this call. To draw one:');
    panel.append('code').text(`cliquesv report DIR -i TUMOUR --normal NORMAL -r FASTA --show ${call.id} -o report.html`);
    return;
  }
  for (const [name, pictures] of Object.entries(samples)) {
    panel.append('h2').text(`${title}, in the ${name}`);
    drawReads(panel.append('div'), call, pictures[call.id], libraries);
  }
}

function showSomatic({ calls, contigs, tumour = {}, normal = {} }, libraries) {
  const place = ([contig, position]) => `${contigs[contig].name}:${number(position)}`;
  document.getElementById('somatic').hidden = false;
  drawArcs(d3.select('#arcs'), calls, contigs);
  fillTable('#somatic-calls', ['Type', 'From', 'To', 'QUAL', 'Fraction', 'Tumour: for, against', 'Normal: for, against'],
    calls.map((call) => [call.type, place(call.from), place(call.to), call.quality, call.fraction, call.tumour.join(', '), call.normal.join(', ')]));
  const select = (call) => showPair(call, `${call.type} at ${place(call.from)}`, { tumour, normal }, libraries);
  d3.selectAll('#somatic-calls tr:not(:first-child)').data(calls).attr('tabindex', 0)
    .on('click', (event, call) => select(call))
    .on('keydown', (event, call) => event.key === 'Enter' && select(call));
  calls.filter((call) => Object.hasOwn(tumour, call.id)).slice(0, 1).forEach(select);
}
