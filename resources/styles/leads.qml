<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <trackbarriers level="28"/>
  <renderer-v2 type="RuleRenderer">
    <rules key="root">
      <rule key="leads0" symbol="0" label="A lead: worth a look, not a barrier"/>
    </rules>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="0,170,170,95"/>
            <Option type="QString" name="line_width" value="2.6"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="attribute('lead') || '?'" isExpression="1" fontSize="8"
                  fontSizeUnit="Point" fontItalic="1" textColor="0,100,100,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.6" bufferSizeUnits="MM"
                     bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="2" placementFlags="6" dist="1.5" distUnits="MM" priority="2"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
