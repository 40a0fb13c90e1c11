// Each page must look the same with same-layer tags as with an ordinary image in their place.
// `act` runs once the tags have been painted. `reference` is for pages in which an image cannot just stand in.
const tag = (style = '', attributes = '') =>
  `<embed id="t" type="native/box" ${attributes} style="width:140px;height:80px;${style}">`;
const object = (children = '', style = '', attributes = '') =>
  `<object id="t" type="native/box" ${attributes} style="width:140px;height:80px;${style}">${children}</object>`;
const slab = (style) => `<div style="width:120px;height:60px;background:#333;${style}"></div>`;
const space = (height) => `<div style="height:${height}px"></div>`;
const inside = (style, content) => `<div id="d" style="${style}">${content}</div>`;
const css = (rules) => `<style>${rules}</style>`;
const STRIPES = 'background:repeating-linear-gradient(45deg,#000 0 12px,#fff 12px 24px)';

export const flow = {
  'on the baseline of text': { html: `<p>one ${tag('margin-bottom:9px')} two</p>three` },
  'floated right in right-to-left text': {
    html: `<p dir="rtl">${tag('float:right')}${'word '.repeat(40)}</p>`,
  },
  'in vertical writing': { html: inside('writing-mode:vertical-rl;height:200px', `one${tag()}two`) },
  'in a table cell': {
    html: `<table border="4"><tr><td>a<td>${tag()}<tr><td>${tag('display:block')}<td>b</table>`,
  },
  'stretched by flex': {
    html: inside('display:flex;height:150px', tag('flex:1;height:100%;min-width:0') + slab('')),
  },
  'in columns': { html: inside('columns:2', tag('display:block').repeat(4)) },
  'sized by old attributes in quirks mode': {
    html: '<embed type="native/box" width="70%" height="50%" hspace="20" align="right">',
    doctype: '',
  },
  'with a border box of fractional size': {
    html: tag('box-sizing:border-box;width:150.5px;height:90.3px;padding:7% 9px;border:5px dotted'),
  },
  'under CSS zoom': { html: inside('zoom:1.5', tag('padding:6px')) },
  'in an SVG foreignObject': {
    html: `<svg width="340" height="220" viewBox="0 0 170 110"><foreignObject width="170" height="110">${tag()}</foreignObject></svg>`,
  },
  'styled by its attributes and siblings': {
    html:
      css(
        '[type="native/box"]:not([code]):not([name]){margin:30px}embed+p:nth-child(3){height:40px;background:#333}',
      ) +
      tag() +
      '<p>',
  },
  'with an important display': {
    html: css('embed{display:block!important;margin:auto}') + tag() + tag('display:inline!important'),
  },
  'among rules for every frame': {
    html: css('iframe,canvas,div{display:none!important}*{transition:all 5s allow-discrete}') + tag(),
  },
};

export const stacking = {
  'between two positioned boxes': {
    html:
      slab('position:absolute;left:90px;top:50px;z-index:2') +
      tag('position:relative;left:30px;top:20px;z-index:1') +
      slab('position:absolute;top:0;background:#999'),
  },
  'below the flow': { html: tag('position:absolute;z-index:-1') + slab('margin:30px') },
  'under a later box with a negative margin': {
    html: tag('display:block') + slab('margin:-40px 60px;display:inline-block'),
  },
  'trapped in a stacking context': {
    html:
      inside('opacity:.99', tag('position:relative;z-index:99')) +
      slab('position:absolute;top:40px;left:60px'),
  },
  'under a pseudo-element and its own outline': {
    html:
      css('#d::after{content:"";position:absolute;inset:30px 280px 30px 0;background:#333}') +
      inside('position:relative', tag('outline:12px solid #a0a;outline-offset:-20px')),
  },
  'under a popover with a backdrop': {
    html:
      css('::backdrop{background:#0008}') + tag('width:300px;height:200px') + '<p id="p" popover>text</p>',
    act: 'p.showPopover()',
  },
  'inside a modal dialog': {
    html: `<dialog id="d">${tag()}<button autofocus style="opacity:0"></button></dialog>`,
    act: 'd.showModal()',
  },
  'sticky over scrolled content': {
    html: tag('position:sticky;top:10px;display:block') + slab('height:900px;margin-left:60px'),
    act: 'scrollTo(0, 300)',
  },
};

export const effects = {
  'clipped by two scrollers': {
    html: inside(
      'overflow:auto;height:120px;width:120px',
      `<div id="e" style="overflow:auto;height:200px;width:130px">${space(50)}${tag()}${space(300)}</div>`,
    ),
    act: 'd.scrollTop = 40; e.scrollTo(20, 30)',
  },
  'masked and clipped to a shape': {
    html: tag('mask:linear-gradient(90deg,#000,#0000)') + tag('clip-path:polygon(50% 0,100% 100%,0 100%)'),
  },
  'filtered and blended': {
    html: inside(
      STRIPES,
      tag('filter:hue-rotate(90deg) drop-shadow(8px 8px #00f)') + tag('mix-blend-mode:difference'),
    ),
  },
  'behind frosted glass': {
    html: tag() + slab('position:absolute;top:30px;left:40px;background:none;backdrop-filter:invert(1)'),
  },
  'mirrored, skewed and turned': {
    html: tag('scale:-1 1') + tag('transform:skewX(20deg)') + tag('rotate:90deg;margin:40px'),
  },
  'in perspective': { html: inside('perspective:300px', tag('margin:60px;transform:rotateY(50deg)')) },
  'showing its back': {
    html: tag('transform:rotateY(180deg);backface-visibility:hidden') + tag('transform:rotateX(180deg)'),
  },
  'rounded, over its own background': { html: tag(`padding:15px;border-radius:50px;${STRIPES}`) },
  'visible in a hidden parent': { html: inside('visibility:hidden', tag() + tag('visibility:visible')) },
};

export const changes = {
  'hidden, resized and shown': {
    html: tag(),
    act: `t.style.display = 'none'; await wait(60); t.style.width = '300px'; await wait(60); t.style.display = ''`,
  },
  'revealed by details': {
    html: `<details id="d"><summary>more</summary>${tag()}</details>`,
    act: 'd.open = true',
  },
  'revealed by an edited style sheet': {
    html: css('embed{display:none}') + tag(),
    act: 'document.styleSheets[0].deleteRule(0)',
  },
  'revealed from skipped content': {
    html: space(3000) + inside('content-visibility:auto;contain-intrinsic-size:80px', tag()),
    act: 'scrollTo(0, 9000); await wait(100); scrollTo(0, 9000)',
  },
  'grown from nothing': {
    html: tag('width:0;height:0'),
    act: `t.style.cssText = 'width:200px;height:100px'`,
  },
  'moved with its parent': { html: inside('', tag()) + slab(''), act: 'document.body.append(d)' },
  'moved with its state': { html: tag() + inside('margin:40px', ''), act: 'd.moveBefore(t, null)' },
  'cloned and rewritten': {
    html: inside('', tag()),
    act: `d.append(t.cloneNode()); await wait(60); d.innerHTML += ' '`,
  },
  'taken through each kind of box': {
    html: tag(),
    act: `for (const style of ['display:block', 'float:left', 'position:fixed', 'display:flex']) { t.style.cssText += style; await wait(30) }`,
  },
  'given its own type again': { html: tag(), act: 't.type = t.type; t.offsetTop' },
  'given another src': {
    html: tag('', 'src="a"'),
    act: `if (t.type !== 'image/png') t.src = 'b'`,
    reference: tag(),
  },
  'retyped to an image': {
    html: tag('', 'src="/colors.png"'),
    act: `t.type = 'image/png'`,
    reference: tag(),
  },
  'part-way through a CSS animation': {
    html: css('@keyframes go{to{translate:200px 100px}}') + tag('animation:go 10s -5s paused linear'),
  },
  'in a closed shadow root': {
    html: `<div id="d"></div><script>d.attachShadow({ mode: 'closed' }).innerHTML = '${tag('margin:20px')}'</script>`,
  },
  'slotted into a declarative shadow root': {
    html: `<div><template shadowrootmode="open">${tag()}<p style="rotate:9deg"><slot></slot></p></template>${tag()}</div>`,
  },
  'in a frame of the page': { html: `<iframe width="200" height="70" srcdoc='${tag()}'></iframe>` },
  'written into a blank frame': {
    html: `<iframe id="f"></iframe>`,
    act: `f.contentDocument.write('${tag()}'); f.contentDocument.close()`,
  },
  'one of many, far down': { html: tag('display:block;margin:8px').repeat(60), act: 'scrollTo(0, 4000)' },
};

// Reading the style of these lays the page out.
export const styledByLayout = {
  'moved by a container query': {
    html:
      css('@container (width > 300px) { embed { margin-left: 90px } }') +
      inside('container-type:inline-size;width:200px', tag()),
    act: `d.style.width = '320px'`,
  },
  'many, in container units': {
    html: inside('container-type:inline-size', tag('width:20cqw;height:40px').repeat(30)),
  },
  'in an anchored box': {
    html: slab('anchor-name:--slab') + inside('position:absolute;left:anchor(--slab right)', tag()),
  },
  'covered again at the foot of a scrolled container': {
    html: inside('container-type:inline-size', tag('display:block;width:50cqw;height:700px')),
    act: 'scrollTo(0, 999); if (!t.src) t.type = t.type',
  },
};

export const objects = {
  'with params, and fallback content': {
    html: `a ${object('<param name="a" value="b">no <b>plug-in</b>', 'border:5px solid')} b`,
  },
  'with data that is not fetched': { html: object('', '', 'data="missing.bin"'), reference: object() },
  'whose children change': {
    html: object('<param name="a" value="b">'),
    act: `t.firstChild.remove(); t.append(document.createElement('param')); t.offsetTop`,
  },
  'whose white space changes': { html: object(' '), act: `t.firstChild.data = '  '` },
  'that has already fallen back': {
    html: slab('position:absolute;left:90px;top:50px') + 'a <span id="s"></span> b',
    act: `s.innerHTML = '${object('no <p>plug-in</p>')}'; t.offsetTop`,
  },
  'that falls back later, as a block': {
    html: object('no plug-in', 'display:block;padding:10px;border:3px solid') + 'after',
    act: `t.append('!'); t.append('!'); t.offsetTop`,
  },
  'whose fallback text is replaced': {
    html: object('one'),
    act: `for (const text of ['two', 'three']) { t.textContent = text; t.offsetTop; await wait(60) }`,
  },
  'shown later, with fallback content': {
    html: inside('display:none', object('no plug-in')),
    act: `d.style.display = ''`,
  },
  'one of many, far down': {
    html: (object('', 'display:block') + object('no plug-in', 'display:block;margin:9px')).repeat(25),
    act: 'scrollTo(0, 3500)',
  },
};
