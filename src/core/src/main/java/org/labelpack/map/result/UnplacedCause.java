package org.labelpack.map.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.labelpack.map.feature.LabelFeature;
import org.labelpack.map.feature.UnplacedReason;

/**
 * Why a feature has no label.
 *
 * @param rivalText the text of the label that took its room, if one did
 * @param rivalId the id of that label's feature
 */
public record UnplacedCause(
    UnplacedReason reason, @Nullable String rivalText, @Nullable String rivalId)
    implements Serializable {
  static UnplacedCause of(UnplacedReason reason) {
    return new UnplacedCause(reason, null, null);
  }

  static UnplacedCause by(UnplacedReason reason, LabelFeature rival) {
    return new UnplacedCause(reason, rival.text(), rival.id());
  }
}
