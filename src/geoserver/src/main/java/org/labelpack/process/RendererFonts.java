package org.labelpack.process;

import java.awt.Font;
import java.util.Collection;
import java.util.Optional;
import org.labelpack.map.spec.Rule;
import org.labelpack.text.BundledFont;
import org.labelpack.text.Fonts;

/**
 * The fonts as the renderer has them. GeoTools keeps its own cache of fonts, which also holds those
 * in GeoServer's styles folder. That class is not in the bundle that we build against.
 */
final class RendererFonts {
  static final Fonts FONTS = new Fonts(RendererFonts::find);

  private RendererFonts() {}

  private static Optional<Font> find(String name) {
    try {
      Class<?> type = Class.forName("org.geotools.renderer.style.FontCache");
      Object cache = type.getMethod("getDefaultInstance").invoke(null);
      // Asked for a name that it does not list, the cache would try it as a file and as a URL.
      if (((Collection<?>) type.getMethod("getAvailableFonts").invoke(cache)).contains(name)) {
        return Optional.ofNullable(
            (Font) type.getMethod("getFont", String.class).invoke(cache, name));
      }
      Optional<Font> bundled = BundledFont.named(name).map(font -> font.typeface().font(1));
      if (bundled.isPresent() && name.equalsIgnoreCase(Rule.FONT.defaultValue())) {
        type.getMethod("registerFont", Font.class).invoke(cache, bundled.get());
      }
      return bundled;
    } catch (ReflectiveOperationException e) {
      return BundledFont.named(name).isPresent() ? Optional.empty() : Fonts.findInstalled(name);
    }
  }
}
