<?xml version="1.0" encoding="UTF-8"?>
<!-- Labelpack format 1 -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>labels</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <TextSymbolizer>
            <Label>
              <ogc:PropertyName>text</ogc:PropertyName>
            </Label>
            <Font>
              <CssParameter name="font-family">
                <ogc:PropertyName>font</ogc:PropertyName>
              </CssParameter>
              <CssParameter name="font-size">
                <ogc:PropertyName>font_size</ogc:PropertyName>
              </CssParameter>
              <CssParameter name="font-style">
                <ogc:PropertyName>font_style</ogc:PropertyName>
              </CssParameter>
              <CssParameter name="font-weight">
                <ogc:PropertyName>font_weight</ogc:PropertyName>
              </CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint>
                  <AnchorPointX>0</AnchorPointX>
                  <AnchorPointY>0</AnchorPointY>
                </AnchorPoint>
                <Rotation>
                  <ogc:PropertyName>rotation</ogc:PropertyName>
                </Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo>
              <Radius>
                <ogc:PropertyName>halo</ogc:PropertyName>
              </Radius>
            </Halo>
            <Fill>
              <CssParameter name="fill">
                <ogc:PropertyName>color</ogc:PropertyName>
              </CssParameter>
            </Fill>
            <VendorOption name="conflictResolution">false</VendorOption>
            <VendorOption name="partials">true</VendorOption>
          </TextSymbolizer>
        </Rule>
        <!-- Matches nothing. Its size makes a tile fetch the labels that start in its neighbours. -->
        <Rule>
          <ogc:Filter>
            <ogc:PropertyIsLessThan>
              <ogc:PropertyName>label_id</ogc:PropertyName>
              <ogc:Literal>0</ogc:Literal>
            </ogc:PropertyIsLessThan>
          </ogc:Filter>
          <PointSymbolizer>
            <Graphic>
              <Mark>
                <WellKnownName>square</WellKnownName>
              </Mark>
              <Size>296</Size>
            </Graphic>
          </PointSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
  <NamedLayer>
    <Name>label_leaders</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Rule>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">
                <ogc:PropertyName>color</ogc:PropertyName>
              </CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
