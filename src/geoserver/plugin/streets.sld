<?xml version="1.0" encoding="UTF-8"?>
<!-- Labels lines that have the column name, in a smaller size where the full one does not fit. -->
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>labelpack</Name>
    <UserStyle>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="labelpack:Place">
            <ogc:Function name="parameter"><ogc:Literal>data</ogc:Literal></ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputBBOX</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_bbox</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputWidth</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_width</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputHeight</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_height</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>text</ogc:Literal>
              <ogc:Literal>name</ogc:Literal>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>min-size</ogc:Literal>
              <ogc:Literal>9</ogc:Literal>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <TextSymbolizer>
            <Label><ogc:PropertyName>text</ogc:PropertyName></Label>
            <Font>
              <CssParameter name="font-family"><ogc:PropertyName>font</ogc:PropertyName></CssParameter>
              <CssParameter name="font-size"><ogc:PropertyName>font_size</ogc:PropertyName></CssParameter>
              <CssParameter name="font-style"><ogc:PropertyName>font_style</ogc:PropertyName></CssParameter>
              <CssParameter name="font-weight"><ogc:PropertyName>font_weight</ogc:PropertyName></CssParameter>
            </Font>
            <LabelPlacement>
              <PointPlacement>
                <AnchorPoint>
                  <AnchorPointX>0</AnchorPointX>
                  <AnchorPointY>0</AnchorPointY>
                </AnchorPoint>
                <Rotation><ogc:PropertyName>rotation</ogc:PropertyName></Rotation>
              </PointPlacement>
            </LabelPlacement>
            <Halo><Radius><ogc:PropertyName>halo</ogc:PropertyName></Radius></Halo>
            <Fill><CssParameter name="fill"><ogc:PropertyName>color</ogc:PropertyName></CssParameter></Fill>
            <VendorOption name="conflictResolution">false</VendorOption>
            <VendorOption name="kerning">false</VendorOption>
            <VendorOption name="partials">true</VendorOption>
          </TextSymbolizer>
          <!-- A legend has no label to take the font from. -->
          <VendorOption name="inclusion">mapOnly</VendorOption>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
