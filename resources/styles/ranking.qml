<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="root">
      <rule key="ranking0" symbol="0" label="Barrier that could rank first"
            filter="effect = 'barrier' AND top_rank = 1"/>
      <rule key="ranking1" symbol="1" label="Barrier of lower rank"
            filter="effect = 'barrier' AND top_rank = 0"/>
      <rule key="ranking2" symbol="2" label="Possible barrier"
            filter="effect = 'possible barrier'"/>
      <rule key="ranking6" symbol="6" label="Ranked as part of a barrier"
            filter="rank &gt; 0 AND effect NOT IN ('barrier', 'possible barrier')"/>
      <rule key="ranking3" symbol="3" label="No measurable effect"
            filter="effect = 'no measurable effect' AND rank IS NULL"/>
      <rule key="ranking4" symbol="4" label="Met, but too little evidence"
            filter="effect = 'too little evidence' AND encounters &gt; 0 AND rank IS NULL"/>
      <rule key="ranking5" symbol="5" label="Not met"
            filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="7">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.56"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="8">
          <Option type="Map">
            <Option type="QString" name="line_color" value="232,48,28,255"/>
            <Option type="QString" name="line_width" value="1.2"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="trim_distance_start" value="0.15"/>
            <Option type="QString" name="trim_distance_end" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="5">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.21"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="6">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,138,31,255"/>
            <Option type="QString" name="line_width" value="0.85"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="trim_distance_start" value="0.15"/>
            <Option type="QString" name="trim_distance_end" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.06"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="4">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,210,46,255"/>
            <Option type="QString" name="line_width" value="0.7"/>
            <Option type="QString" name="capstyle" value="flat"/>
            <Option type="QString" name="joinstyle" value="round"/>
            <Option type="QString" name="trim_distance_start" value="0.15"/>
            <Option type="QString" name="trim_distance_end" value="0.15"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,158,115,255"/>
            <Option type="QString" name="line_width" value="0.5"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,255,255,255"/>
            <Option type="QString" name="line_width" value="0.55"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="70,78,84,255"/>
            <Option type="QString" name="line_width" value="0.3"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="line_color" value="170,170,170,255"/>
            <Option type="QString" name="line_width" value="0.15"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="line_color" value="26,26,26,255"/>
            <Option type="QString" name="line_width" value="1.06"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
        <layer class="SimpleLine" enabled="1" pass="4">
          <Option type="Map">
            <Option type="QString" name="line_color" value="255,251,201,255"/>
            <Option type="QString" name="line_width" value="0.7"/>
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
                  fontWeight="75" textColor="255,255,255,255" textOpacity="1"
                  fieldName="if(rank &lt;= 10, concat('#', rank, ' ' || attribute('grp')), NULL)">
        <background shapeDraw="1" shapeType="0" shapeSizeType="0" shapeSizeX="0.7" shapeSizeY="0.2"
                    shapeSizeUnit="MM" shapeRadiiX="1" shapeRadiiY="1" shapeRadiiUnit="MM"
                    shapeFillColor="26,26,26,255" shapeBorderColor="255,255,255,255"
                    shapeBorderWidth="0.2" shapeBorderWidthUnit="MM" shapeOpacity="1"/>
      </text-style>
      <placement placement="0" dist="3" distUnits="MM" priority="10" layerType="LineGeometry"
                 geometryGeneratorEnabled="1" geometryGeneratorType="PointGeometry"
                 geometryGenerator="closest_point($geometry, centroid($geometry))"/>
      <rendering drawLabels="1" obstacle="0" displayAll="1"/>
    </settings>
  </labeling>
</qgis>
