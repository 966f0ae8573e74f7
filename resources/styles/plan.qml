<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <trackbarriers level="60"/>
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="root">
      <rule key="plan0" symbol="0" label="To open" filter="tier = 'act'"/>
      <rule key="plan1" symbol="1" label="To inspect" filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="7">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="2"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="8">
          <Option type="Map">
            <Option type="QString" name="line_color" value="112,32,200,255"/>
            <Option type="QString" name="line_width" value="1.6"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="trim_distance_start" value="0.15"/>
            <Option type="QString" name="trim_distance_end" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.5"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="4">
          <Option type="Map">
            <Option type="QString" name="line_color" value="226,208,255,255"/>
            <Option type="QString" name="line_width" value="1.1"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="trim_distance_start" value="0.15"/>
            <Option type="QString" name="trim_distance_end" value="0.15"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style isExpression="1" fontFamily="Arial" fontSize="9" fontSizeUnit="Point"
                  fontWeight="75" textColor="0,0,0,255" textOpacity="1"
                  fieldName="&quot;order&quot;">
        <background shapeDraw="1" shapeType="3" shapeSizeType="0" shapeSizeX="0.4" shapeSizeY="0.4"
                    shapeSizeUnit="MM"
                    shapeFillColor="255,255,255,255" shapeBorderColor="26,26,26,255"
                    shapeBorderWidth="0.2" shapeBorderWidthUnit="MM" shapeOpacity="1"/>
      </text-style>
      <placement placement="1" priority="10" layerType="LineGeometry"
                 geometryGeneratorEnabled="1" geometryGeneratorType="PointGeometry"
                 geometryGenerator="closest_point($geometry, centroid($geometry))"/>
      <rendering drawLabels="1" obstacle="0" displayAll="1"/>
    </settings>
  </labeling>
</qgis>
