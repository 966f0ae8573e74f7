<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <trackbarriers level="1" label="Chance that a permanent wall would be seen"/>
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.5" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" minimumValue="0" maximumValue="1" labelPrecision="2">
          <item value="0" color="#f0f9e8" alpha="0" label="0"/>
          <item value="0.5" color="#a8ddb5" alpha="190" label="0.5"/>
          <item value="1" color="#2a9d8f" alpha="255" label="1"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
