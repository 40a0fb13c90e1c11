// Node has no canvas. With this one a character is half an em wide, and a CJK character or an emoji a whole em.
const graphemes = new Intl.Segmenter();
const WIDE = /[\u2e80-\u9fff\uff00-\uffef\p{Extended_Pictographic}]/u;
const INVISIBLE = /^[\u00ad\u200b]$/;

class FakeContext {
  font = '10px sans-serif';
  letterSpacing = '0px';

  measureText(text: string) {
    const em = Number(/([\d.]+)px/.exec(this.font)![1]);
    let width = 0;
    for (const { segment } of graphemes.segment(text)) {
      if (!INVISIBLE.test(segment))
        width += (WIDE.test(segment) ? em : em / 2) + parseFloat(this.letterSpacing);
    }
    return { width };
  }
}

globalThis.OffscreenCanvas ??= class {
  getContext() {
    return new FakeContext();
  }
};
