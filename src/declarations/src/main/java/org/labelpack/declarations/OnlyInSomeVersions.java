package org.labelpack.declarations;

/** Marks a declaration that only some of the supported versions of GeoTools have. */
public @interface OnlyInSomeVersions {}
