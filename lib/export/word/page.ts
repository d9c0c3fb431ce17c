/** Word measures in twentieths of a point. */
export const twips = (points: number): number => Math.round(points * 20);

/** A4, in points, with room on the left for a binding. */
const PAGE = {
  width: 595.3,
  height: 841.9,
  top: 62,
  bottom: 56,
  left: 56.3,
  right: 45,
  header: 30,
  footer: 28,
};

export const TEXT_WIDTH = PAGE.width - PAGE.left - PAGE.right;

export const PAGE_SETUP = {
  size: { width: twips(PAGE.width), height: twips(PAGE.height) },
  margin: {
    top: twips(PAGE.top),
    bottom: twips(PAGE.bottom),
    left: twips(PAGE.left),
    right: twips(PAGE.right),
    header: twips(PAGE.header),
    footer: twips(PAGE.footer),
  },
};

/** `docx` takes a picture's size in pixels, 96 to the inch. */
export const pictureSize = (width: number, height: number) => ({
  width: width / 0.75,
  height: height / 0.75,
});
