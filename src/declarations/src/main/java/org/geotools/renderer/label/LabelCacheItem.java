package org.geotools.renderer.label;

import java.util.List;
import org.geotools.renderer.style.TextStyle2D;
import org.locationtech.jts.geom.Geometry;

public class LabelCacheItem {
  private LabelCacheItem() {}

  public native String getLabel();

  public native void setLabel(String text);

  public native double getPriority();

  public native void setPriority(double priority);

  public native TextStyle2D getTextStyle();

  public native int getSpaceAround();

  public native int getMaxDisplacement();

  public native int[] getDisplacementAngles();

  public native int getRepeat();

  public native int getMinGroupDistance();

  public native boolean allowOverruns();

  public native boolean isFollowLineEnabled();

  public native double getMaxAngleDelta();

  public native boolean isForceLeftToRightEnabled();

  public native boolean isConflictResolutionEnabled();

  public native double getGoodnessOfFit();

  public native int getAutoWrap();

  public native void setSpaceAround(int pixels);

  public native boolean isPartialsEnabled();

  public native void setPartialsEnabled(boolean partials);

  public native List<Geometry> getGeoms();
}
