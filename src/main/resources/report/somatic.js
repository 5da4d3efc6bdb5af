
/** Each junction of the tumour as an arc over the genome. A call whose place is not shown is left out. */
function drawArcs(parent, calls, x, place, decorate) {
  const y = d3.scaleLinear([0, 1], []);
  const frame = chart(parent, { width: 1400, height: 200, x, y, label: 'Junctions. Orange: deletion. Blue: duplication or insertion. Green: any other', yTicks: 0 });
  decorate(frame, y);
  const path = (call) => {
    const [from, to] = [x(place(call.from)), x(place(call.to))];
    const rise = (y(0) - y(1)) * (0.06 + 0.94 * Math.sqrt(Math.abs(to - from) / (x.range()[1] - x.range()[0])));
    return `M${from},${y(0)}Q${(from + to) / 2},${y(0) - 2 * rise} ${to},${y(0)}`;
  };
  frame.svg.append('g').attr('fill', 'none').selectAll('path').data(calls.filter((call) => !call.byDepth && place(call.from) >= 0 && place(call.to) >= 0)).join('path').attr('d', path)
    .attr('stroke', (call) => COLOUR[call.event] || COLOUR[call.type]).attr('stroke-width', (call) => Math.min(5, 1 + Math.log2(1 + (call.copies || 0.5))))
    .attr('opacity', (call) => Math.min(1, 0.4 + 2 * call.fraction))
    .append('title').text((call) => call.id);
}

/** Junctions above copies, on one axis. Without copies, the axis has the contigs that have a call. */
function drawTumour(parent, calls, contigs, segments) {
  const called = new Set(calls.flatMap((call) => [call.from[0], call.to[0]]));
  const tiles = segments.length ? segments
    : contigs.filter((contig, i) => called.has(i) || !calls.length).map((contig) => ({ contig: contig.name, start: 0, end: contig.length }));
  const { x, spans, decorate } = genomeAxis(tiles);
  const offsets = new Map(spans.map((span) => [span.name, span.offset]));
  drawArcs(parent, calls, x, ([contig, position]) => offsets.get(contigs[contig].name) + position, decorate);
  if (segments.length) {
    drawCopyGenome(parent, segments, 'Copies in a tumour cell');
  }
}

function fitText({ tumour_purity: purity, tumour_ploidy: ploidy, tumour_fit: fit }) {
  if (!fit) {
    return '';
  }
  const other = fit.runner_up ? `; the runner-up is ${d3.format('.0%')(fit.runner_up.purity)} at ${fit.runner_up.ploidy}` : '';
  return fit.none_because ? `No purity or ploidy, since ${fit.none_because}. `
    : `Purity ${d3.format('.0%')(purity)}, ploidy ${ploidy} (probability ${fit.probability}${other}). `;
}

/** The reads of a somatic call in the tumour, and below them those of the same place in the normal. */
function showPair(call, title, samples, libraries) {
  const panel = d3.select('#somatic-evidence');
  panel.selectChildren().remove();
  d3.selectAll('#somatic-calls tr').classed('selected', (row) => row === call);
  if (call.byDepth) {
    panel.append('p').text('Only depth shows this call: see the copies above.');
    return;
  }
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

function showSomatic({ calls, contigs, genome, tumour = {}, normal = {} }, summary) {
  const place = ([contig, position]) => `${contigs[contig].name}:${number(position)}`;
  d3.selectAll('#somatic, #normal').attr('hidden', null);
  d3.select('#headline').text(`${fitText(summary)}Somatic, from 20 bp: ${kindsText(summary.somatic_variants)}.`
    + (summary.tumour ? ` The tumour has about ${Math.round(summary.tumour.depth)}x, and the normal ${Math.round(summary.depth)}x.` : ''));
  d3.select('#normal-title').text(`The rest of this page is about the normal, ${summary.sample}`);
  drawTumour(d3.select('#arcs'), calls, contigs, genome);
  d3.select('#arcs-note').text(`An arc is darker at a higher fraction${genome.length ? ', and thicker with more copies. Purple lines are all copies, and teal lines those of the rarer haplotype' : ''}.`);
  fillTable('#somatic-calls', ['Type', 'From', 'To', 'QUAL', 'Fraction', 'Copies of the junction', 'Tumour: for, against', 'Normal: for, against'],
    calls.map((call) => [(call.event || call.type) + (call.byDepth ? ', by depth' : ''), place(call.from), place(call.to), call.quality, call.fraction, call.copies ?? '', call.tumour.join(', '), call.normal.join(', ')]));
  const select = (call) => showPair(call, `${call.type} at ${place(call.from)}`, { tumour, normal }, summary.libraries);
  d3.selectAll('#somatic-calls tr:not(:first-child)').data(calls).attr('tabindex', 0)
    .on('click', (event, call) => select(call))
    .on('keydown', (event, call) => event.key === 'Enter' && select(call));
  calls.filter((call) => Object.hasOwn(tumour, call.id)).slice(0, 1).forEach(select);
}
