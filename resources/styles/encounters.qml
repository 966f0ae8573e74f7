<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Temporal">
  <trackbarriers level="45"/>
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="root">
      <rule key="encounters0" symbol="0" label="Quick_Cross: crossed soon"
            filter="class = 'Quick_Cross'"/>
      <rule key="encounters1" symbol="1" label="Bounce: turned back soon"
            filter="class = 'Bounce'"/>
      <rule key="encounters2" symbol="2" label="Average_Movement: moved as usual"
            filter="class = 'Average_Movement'"/>
      <rule key="encounters3" symbol="3" label="Back_n_forth: paced to and fro"
            filter="class = 'Back_n_forth'"/>
      <rule key="encounters4" symbol="4" label="Trace: followed the line"
            filter="class = 'Trace'"/>
      <rule key="encounters5" symbol="5" label="Trapped: stayed very long"
            filter="class = 'Trapped'"/>
      <rule key="encounters6" symbol="6" label="Unknown class"
            filter="ELSE"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="0,158,115,255"/>
            <Option type="QString" name="size" value="1.3"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="1">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="230,159,0,255"/>
            <Option type="QString" name="size" value="1.3"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="2">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="86,180,233,255"/>
            <Option type="QString" name="size" value="1.4"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="name" value="diamond"/>
            <Option type="QString" name="color" value="204,121,167,255"/>
            <Option type="QString" name="size" value="2"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="3">
          <Option type="Map">
            <Option type="QString" name="name" value="triangle"/>
            <Option type="QString" name="color" value="0,82,158,255"/>
            <Option type="QString" name="size" value="2"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="4">
          <Option type="Map">
            <Option type="QString" name="name" value="star"/>
            <Option type="QString" name="color" value="200,30,20,255"/>
            <Option type="QString" name="size" value="2.6"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="6" type="marker" alpha="0.6" clip_to_extent="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="color" value="170,170,170,255"/>
            <Option type="QString" name="size" value="1.4"/>
            <Option type="QString" name="outline_color" value="26,26,26,255"/>
            <Option type="QString" name="outline_width" value="0.08"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <temporal enabled="1" mode="2" limitMode="1" startField="t_start" endField="t_end"
            accumulate="0" durationUnit="h" fixedDuration="0"/>
</qgis>
