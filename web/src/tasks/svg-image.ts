/**
 * As an image, an SVG runs no script and fetches nothing. A data: address keeps it from the page's origin,
 * and the element is never put into the document.
 */
export async function imageOf(svg: Blob): Promise<HTMLImageElement> {
  const reader = new FileReader();
  const image = new Image();
  await new Promise((resolve, reject) => {
    reader.onload = () => (image.src = reader.result as string);
    reader.onerror = image.onerror = () => reject(new Error("An SVG could not be drawn."));
    image.onload = resolve;
    reader.readAsDataURL(svg);
  });
  return image;
}
