
const ROW = 5;
const BASE_COLOUR = { A: '#2f9e44', C: '#1d6fb8', G: '#e0a100', T: '#d9342b', N: '#7b8794' };
const GROUP_COLOUR = ['#7c3aed', '#52606d', '#c5ccd3'];
/** A read with a lower MAPQ is drawn pale. */
const WELL_PLACED = 20;
let clipPaths = 0;

/** Gives each item the first row in which it has room, and returns the number of rows. */
function pack(items) {
  const ends = [];
  for (const item of d3.sort(items, (one) => one.from)) {
    const free = ends.findIndex((end) => end + 8 < item.from);
    item.row = free < 0 ? ends.length : free;
    ends[item.row] = item.to;
  }
  return ends.length;
}

/** Such as "12 reads", or "60 of 212 reads shown". */
function shownOf(shown, count, noun) {
  return shown < count ? `${number(shown)} of ${number(count)} ${noun}s shown` : `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * A panel that can be dragged and zoomed. Each group has a label and items; an item has from, to and marks, and a mark
 * has from, to, a colour, and perhaps a height, an opacity and a tip. Bands lie behind all groups.
 */
function stackPanel(parent, { width, limits, first, title, tick, bands, depth, groups }) {
  const [left, right] = [8, width - 8];
  const whole = d3.scaleLinear(limits, [left, right]);
  let bottom = depth ? 62 : 22;
  for (const group of groups) {
    group.top = bottom + 14;
    bottom = group.top + ROW * pack(group.items) + 2;
  }
  const svg = parent.append('svg').attr('class', 'stack').attr('viewBox', [0, 0, width, bottom + 22]).attr('role', 'img').attr('aria-label', title);
  const clip = `panel${clipPaths++}`;
  svg.append('clipPath').attr('id', clip).append('rect').attr('x', left).attr('width', right - left).attr('height', bottom);
  const marks = [
    ...bands.map((band) => ({ ...band, y: 16, height: band.height || bottom - 16 })),
    ...(depth || []).map((value, bin) => {
      const [step, height] = [(limits[1] - limits[0]) / depth.length, 36 * value / Math.max(1, d3.max(depth))];
      return { from: limits[0] + bin * step, to: limits[0] + (bin + 1) * step, colour: COLOUR.plain, y: 60 - height, height, tip: `Depth ${value}` };
    }),
    ...groups.flatMap((group) => group.items.flatMap((item) => item.marks.map((mark) => {
      const height = mark.height || ROW - 1.5;
      return { ...mark, height, y: group.top + ROW * item.row + (ROW - height) / 2 };
    }))),
  ];
  const rects = svg.append('g').attr('clip-path', `url(#${clip})`).selectAll('rect').data(marks).join('rect')
    .attr('y', (mark) => mark.y).attr('height', (mark) => mark.height).attr('fill', (mark) => mark.colour).attr('opacity', (mark) => mark.opacity);
  rects.filter((mark) => mark.tip).append('title').text((mark) => mark.tip);
  svg.append('text').attr('class', 'title').attr('x', left).attr('y', 11).text(title);
  if (depth) {
    svg.append('text').attr('x', right).attr('y', 11).attr('text-anchor', 'end').text(`Grey bars: depth, up to ${number(d3.max(depth))}`);
  }
  groups.forEach((group) => svg.append('text').attr('x', left).attr('y', group.top - 3).text(group.label));
  const axis = svg.append('g').attr('transform', `translate(0,${bottom})`);
  const zoom = d3.zoom().scaleExtent([1, Math.max(1, (limits[1] - limits[0]) / 40)]).extent([[left, 0], [right, 1]]).translateExtent([[left, 0], [right, 1]])
    .filter((event) => event.type !== 'wheel' || event.ctrlKey)
    .on('zoom', ({ transform }) => {
      const x = transform.rescaleX(whole);
      rects.attr('x', (mark) => x(mark.from) - (mark.from === mark.to ? 0.75 : 0)).attr('width', (mark) => Math.max(mark.from === mark.to ? 1.5 : 0.5, x(mark.to) - x(mark.from)));
      axis.call(d3.axisBottom(d3.scaleLinear(x.domain().map(tick), x.range())).ticks(width / 130).tickFormat(number).tickSizeOuter(0));
    });
  const [from, to] = [Math.max(limits[0], first[0]), Math.min(limits[1], first[1])];
  svg.call(zoom).call(zoom.transform, d3.zoomIdentity.translate(left, 0).scale((limits[1] - limits[0]) / Math.max(1, to - from)).translate(-whole(from), 0));
  return (factor) => svg.call(zoom.scaleBy, factor);
}

/** The reads of a fragment as one item, with a thin line between them. */
function joined(reads) {
  const [from, to] = [d3.min(reads, (read) => read.from), d3.max(reads, (read) => read.to)];
  return { from, to, marks: [{ from, to, colour: COLOUR.plain, height: 0.6 }, ...reads.flatMap((read) => read.marks)] };
}

/** A read as the aligner placed it. */
function alignedRead([start, end, reverse, mapq, leftClip, rightClip, gaps, mate, leftBases = '', rightBases = ''], colour) {
  const tip = `${reverse ? 'Reverse' : 'Forward'} read, MAPQ ${mapq}${mate ? `; its mate is ${mate === 'unaligned' ? mate : `at ${mate}`}` : ''}`;
  const bases = (text, at) => [...text].map((base, i) => ({ from: at + i, to: at + i + 1, colour: BASE_COLOUR[base] }));
  const head = reverse ? start - leftClip - 10 : end + rightClip + 2;
  return {
    from: start - leftClip - 10,
    to: end + rightClip + 10,
    marks: [
      { from: start, to: end, colour, opacity: mapq < WELL_PLACED ? 0.3 : 1, tip },
      ...[[start - leftClip, start], [end, end + rightClip]].filter(([from, to]) => from < to)
        .map(([from, to]) => ({ from, to, colour: '#f5b993', tip: `${to - from} clipped bases` })),
      ...bases(leftBases, start - leftBases.length),
      ...bases(rightBases, end),
      ...d3.range(0, gaps.length, 2).flatMap((i) => (gaps[i + 1] < 0
        ? [{ from: gaps[i], to: gaps[i] - gaps[i + 1], colour: '#fff' }, { from: gaps[i], to: gaps[i] - gaps[i + 1], colour: COLOUR.DEL, height: 1.5, tip: `${-gaps[i + 1]} bases deleted` }]
        : [{ from: gaps[i], to: gaps[i], colour: gaps[i + 1] < 10 ? COLOUR.INS : '#000', height: ROW, tip: `${gaps[i + 1]} bases inserted` }])),
      ...(mate ? [{ from: head, to: head + 8, colour: '#0ca6a6', tip }] : []),
    ],
  };
}

/** The first view shows a small call with a read on each side, and a large one with most of a fragment. */
function firstView(from, to, call, libraries) {
  const margin = call.length && call.length < 100 && !call.imprecise ? 1.3 * d3.max(libraries, (one) => one.read_length) : 1.1 * d3.max(libraries, (one) => one.mean);
  return [from - margin, to + margin];
}

/** One end of a call on the reference. */
function referencePanel(parent, width, call, end, interval, libraries) {
  const names = ['For the call', 'For the reference', 'For neither'];
  const [from, to] = d3.extent(end.breakpoints);
  return stackPanel(parent, {
    width,
    limits: [0, end.width],
    first: firstView(from + interval[0], to + interval[1], call, libraries),
    title: `On the reference: ${end.contig}:${number(end.origin + from)}`,
    tick: (offset) => end.origin + offset,
    depth: end.depth,
    bands: [
      ...end.repeats.map(([start, stop]) => ({ from: start, to: stop, colour: '#e0a100', height: 5, tip: 'Tandem repeat' })),
      ...end.breakpoints.flatMap((at) => [
        { from: at + interval[0], to: at + interval[1], colour: COLOUR.mark, opacity: 0.08, tip: 'Where the breakpoint may lie (CIPOS)' },
        { from: at, to: at, colour: '#1f2933', opacity: 0.6 },
      ]),
    ],
    groups: end.groups.map((fragments, group) => {
      const reads = fragments.map((fragment) => fragment.map((read) => alignedRead(read, GROUP_COLOUR[group])));
      return { label: `${names[group]}: ${shownOf(reads.flat().length, end.counts[group], 'read')}`, items: group ? reads.flat() : reads.map(joined) };
    }),
  });
}

/** One path of the called allele, with the reads where they fit on it. */
function allelePanel(parent, width, call, track, libraries) {
  const reach = d3.max(libraries, (one) => one.mean + 3 * one.sd);
  const known = { left: ', from unknown bases back to the reference', right: ', from the reference into unknown bases' }[track.open] || '';
  const bases = call.type === 'DEL' || call.type === 'BND' ? 'The junction' : 'The bases that differ from the reference';
  return stackPanel(parent, {
    width,
    limits: [Math.min(0, track.from - reach), Math.max(track.length, track.to + reach)],
    first: firstView(track.from, track.to, call, libraries),
    title: `On the called allele${known}`,
    tick: (offset) => offset - track.from,
    bands: [
      { from: track.from, to: track.to, colour: COLOUR[call.type], opacity: 0.12, tip: bases },
      ...[track.from, track.to].map((at) => ({ from: at, to: at, colour: '#1f2933', opacity: 0.6 })),
    ],
    groups: track.groups.map((fragments, group) => {
      const reads = fragments.map((fragment) => fragment.map(([from, to, mismatches]) => ({
        from,
        to,
        marks: [{ from, to, colour: GROUP_COLOUR[2 * group] }, ...mismatches.map((at) => ({ from: at, to: at, colour: '#d9342b', height: ROW, tip: 'Mismatch' }))],
      })));
      return { label: `${group ? 'Fit either' : 'For the call'}: ${shownOf(fragments.length, track.counts[group], 'fragment')}`, items: group ? reads.flat() : reads.map(joined) };
    }),
  });
}

/** The reads on the called allele above those on the reference, with two ends side by side. */
function drawReads(parent, call, picture, libraries) {
  const controls = parent.append('div').attr('class', 'controls');
  const side = (parts, draw) => {
    const row = parent.append('div').attr('class', 'ends');
    return parts.map((part) => draw(row.append('div'), 1400 / parts.length, part));
  };
  const zooms = [
    ...side(picture.allele, (box, width, track) => allelePanel(box, width, call, track, libraries)),
    ...side(picture.ends, (box, width, end) => referencePanel(box, width, call, end, picture.interval, libraries)),
  ];
  [['Zoom in', 2], ['Zoom out', 0.5]].forEach(([label, factor]) => controls.append('button').text(label).on('click', () => zooms.forEach((zoom) => zoom(factor))));
  controls.append('span').attr('class', 'note').text('Drag to move. Orange ends are clipped, with their first bases in colour. Teal marks a read whose mate is elsewhere, '
    + 'pale a MAPQ under 20, black a long insertion, red a mismatch, and yellow a tandem repeat.'
    + (picture.allele.length || !call.imprecise ? '' : ' The bases of this allele are not known: its length rests on the pairs and the depth below.'));
}
