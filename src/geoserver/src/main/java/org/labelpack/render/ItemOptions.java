package org.labelpack.render;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.renderer.label.LabelCacheItem;
import org.geotools.renderer.style.TextStyle2D;
import org.labelpack.attribute.Formula;
import org.labelpack.render.place.SymbolizerOptions;
import org.labelpack.render.place.SymbolizerOptions.VendorOptions;

/** Reads what GeoTools has made of a TextSymbolizer for one feature. */
final class ItemOptions {
  private ItemOptions() {}

  /** Call this before the stock code places the item, as that changes the style of an area's. */
  static SymbolizerOptions of(LabelCacheItem item, TextSymbolizer symbolizer, VendorOptions ours) {
    TextStyle2D style = item.getTextStyle();
    Map<String, String> vendor = symbolizer.getOptions();
    int[] angles = item.getDisplacementAngles();
    Rectangle graphic = style.getGraphic() == null ? null : style.getGraphicDimensions();
    return new SymbolizerOptions(
        new SymbolizerOptions.TextOptions(
            style.getFonts()[0].getSize2D(),
            style.getHaloFill() == null ? 0 : style.getHaloRadius(),
            item.getAutoWrap(),
            number(vendor, TextSymbolizer.CHAR_SPACING_KEY)
                + Math.max(0, number(vendor, TextSymbolizer.WORD_SPACING_KEY)),
            graphic == null ? 0 : Math.max(graphic.width, graphic.height)),
        item.getSpaceAround(),
        vendor.containsKey(TextSymbolizer.MAX_DISPLACEMENT_KEY)
            ? Math.max(0, item.getMaxDisplacement())
            : SymbolizerOptions.UNSET,
        item.isConflictResolutionEnabled(),
        ours,
        new SymbolizerOptions.PointOptions(
            style.getAnchorX(),
            style.getAnchorY(),
            style.getDisplacementX(),
            style.getDisplacementY(),
            Double.isFinite(style.getRotation()) ? style.getRotation() : 0,
            angles == null ? List.of() : Arrays.stream(angles).boxed().toList(),
            "independent".equalsIgnoreCase(vendor.get(TextSymbolizer.GRAPHIC_PLACEMENT_KEY))),
        new SymbolizerOptions.LineOptions(
            !style.isPointPlacement(),
            item.isFollowLineEnabled(),
            style.getPerpendicularOffset(),
            item.getMaxAngleDelta(),
            Math.max(0, Math.max(item.getRepeat(), item.getMinGroupDistance())),
            item.allowOverruns(),
            item.isForceLeftToRightEnabled()),
        new SymbolizerOptions.AreaOptions(item.getGoodnessOfFit(), item.isPartialsEnabled()));
  }

  private static double number(Map<String, String> vendor, String key) {
    String text = vendor.get(key);
    double value = text == null ? 0 : Formula.parse(text);
    return Double.isFinite(value) ? value : 0;
  }
}
