<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <trackbarriers stretch="1" label="Largest distance to a neighbour (m)"/>
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" classificationMin="0" classificationMax="1">
      <rastershader>
        <colorrampshader colorRampType="INTERPOLATED" classificationMode="1" minimumValue="0" maximumValue="1" labelPrecision="2">
          <item value="0" color="#440154" alpha="255" label="0"/>
          <item value="0.25" color="#3b528b" alpha="255" label="0.25"/>
          <item value="0.5" color="#21918c" alpha="255" label="0.5"/>
          <item value="0.75" color="#5ec962" alpha="255" label="0.75"/>
          <item value="1" color="#fde725" alpha="255" label="1"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
