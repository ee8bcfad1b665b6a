package org.labelpack.stylesheet;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelpack.image.Images;
import org.labelpack.map.result.Symbol;
import org.labelpack.markup.Json;

/** A map's images on one sheet, with the index that MapLibre reads. */
@SuppressWarnings("ArrayRecordComponent") // Sprites are never compared.
public record Sprite(byte[] png, String index) {
  private static final int SHEET_PIXELS = 512;

  /** Takes how many of the sheet's pixels make one of the map's. */
  public static Sprite of(StyleFacts facts, int pixelRatio) {
    Map<String, @Nullable Object> index = new LinkedHashMap<>();
    List<BufferedImage> images = new ArrayList<>();
    List<int[]> corners = new ArrayList<>();
    int x = 0;
    int y = 0;
    int right = 1;
    int bottom = 1;
    for (Symbol symbol : facts.symbols()) {
      BufferedImage image = facts.images.draw(symbol, pixelRatio);
      if (x > 0 && x + image.getWidth() > SHEET_PIXELS * pixelRatio) {
        x = 0;
        y = bottom + 1;
      }
      int width = image.getWidth();
      int height = image.getHeight();
      index.put(
          symbol.image(),
          Json.object("x", x, "y", y, "width", width, "height", height, "pixelRatio", pixelRatio));
      images.add(image);
      corners.add(new int[] {x, y});
      x += width + 1;
      right = Math.max(right, x);
      bottom = Math.max(bottom, y + height);
    }
    BufferedImage sheet = new BufferedImage(right, bottom, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < images.size(); i++) {
      sheet.getRaster().setRect(corners.get(i)[0], corners.get(i)[1], images.get(i).getRaster());
    }
    return new Sprite(Images.png(sheet), Json.write(index, true));
  }
}
