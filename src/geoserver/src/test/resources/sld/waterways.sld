<?xml version="1.0" encoding="UTF-8"?>
<!-- Names that follow merged lines, and repeat. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>waterways</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <LineSymbolizer>
            <Stroke><CssParameter name="stroke">#aad3df</CssParameter><CssParameter name="stroke-width">6</CssParameter></Stroke>
          </LineSymbolizer>
          <TextSymbolizer>
            <Label><ogc:PropertyName>name</ogc:PropertyName></Label>
            <Font><CssParameter name="font-family">DejaVu Sans</CssParameter><CssParameter name="font-size">11</CssParameter></Font>
            <LabelPlacement>
              <LinePlacement/>
            </LabelPlacement>
            <Halo><Radius>1</Radius></Halo>
            <Fill><CssParameter name="fill">#2f6b9a</CssParameter></Fill>
            <Priority>40</Priority>
            <VendorOption name="followLine">true</VendorOption>
            <VendorOption name="group">yes</VendorOption>
            <VendorOption name="maxDisplacement">100</VendorOption>
            <VendorOption name="maxAngleDelta">30</VendorOption>
            <VendorOption name="repeat">400</VendorOption>
          </TextSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
