// The pages that the benchmark loads. Each of ours has a baseline that differs only in the element used.
export const VIEWPORT = { width: 700, height: 500 };

const ELEMENTS = {
  tags: '<embed type="native/tile">',
  iframes: '<iframe></iframe>',
  images: '<img src="/tile.svg">',
};

export const TILE_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 60" preserveAspectRatio="none">
<rect width="60" height="60" fill="#0a59f7"/><rect x="15" y="15" width="30" height="30" fill="#fff"/></svg>`;

function page(element, count, style) {
  return `<!doctype html><style>body{margin:0;line-height:0}embed,iframe,img{border:0;${style}}</style>${ELEMENTS[element].repeat(count)}`;
}

/** Squares side by side, all in view. */
export const gridPage = (element, count, side) => page(element, count, `width:${side}px;height:${side}px`);

/** One under another, five to the screen. */
export const longPage = (element, count) =>
  page(element, count, 'display:block;width:300px;height:80px;margin-bottom:20px');
export const IN_VIEW_ON_LONG_PAGE = 5;
