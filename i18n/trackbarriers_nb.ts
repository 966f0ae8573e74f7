<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb" sourcelanguage="en">
  <extra-note>Machine-translated by a language model, and not yet checked by a speaker of Norwegian. Counts have no comma between thousands, as it would read as a decimal mark.</extra-note>
  <context>
    <name>trackbarriers</name>
    <message>
      <location filename="../core/api/change.py" />
      <source>Easier to cross after</source>
      <translation>Lettere å krysse etterpå</translation>
    </message>
    <message>
      <location filename="../core/api/change.py" />
      <source>Harder to cross after</source>
      <translation>Vanskeligere å krysse etterpå</translation>
    </message>
    <message>
      <location filename="../core/api/change.py" />
      <source>A change, or the seasons</source>
      <translation>En endring, eller årstidene</translation>
    </message>
    <message>
      <location filename="../core/api/change.py" />
      <source>No change shown</source>
      <translation>Ingen endring påvist</translation>
    </message>
    <message>
      <location filename="../core/api/change.py" />
      <source>Test for a change</source>
      <translation>Test for en endring</translation>
    </message>
    <message>
      <location filename="../core/api/comparing.py" />
      <source>Compare with known barriers</source>
      <translation>Sammenlign med kjente barrierer</translation>
    </message>
    <message>
      <location filename="../core/api/designing.py" />
      <source>Usually gets a verdict</source>
      <translation>Får som regel en konklusjon</translation>
    </message>
    <message>
      <location filename="../core/api/designing.py" />
      <source>Seldom or never</source>
      <translation>Sjelden eller aldri</translation>
    </message>
    <message>
      <location filename="../core/api/designing.py" />
      <source>Plan a study</source>
      <translation>Planlegg en studie</translation>
    </message>
    <message>
      <location filename="../core/api/encounters.py" />
      <source>Ranked</source>
      <translation>Rangert</translation>
    </message>
    <message>
      <location filename="../core/api/encounters.py" />
      <source>Not ranked</source>
      <translation>Ikke rangert</translation>
    </message>
    <message>
      <location filename="../core/api/encounters.py" />
      <source>Classify encounters</source>
      <translation>Klassifiser møter</translation>
    </message>
    <message>
      <location filename="../core/api/explaining.py" />
      <source>Other</source>
      <translation>Annet</translation>
    </message>
    <message>
      <location filename="../core/api/explaining.py" />
      <source>Explain barriers</source>
      <translation>Forklar barrierer</translation>
    </message>
    <message>
      <location filename="../core/api/explaining.py" />
      <source>known line</source>
      <translation>kjent linje</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>Impermeable barrier</source>
      <translation>Ugjennomtrengelig barriere</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>Semipermeable</source>
      <translation>Delvis gjennomtrengelig</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>Doubtful: not confirmed by crossings</source>
      <translation>Tvilsom: ikke bekreftet av kryssinger</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>Doubtful: from one animal</source>
      <translation>Tvilsom: fra ett dyr</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>A lead: worth a look, not a barrier</source>
      <translation>Et hint: verdt en titt, ikke en barriere</translation>
    </message>
    <message>
      <location filename="../core/api/finding.py" />
      <source>Find barriers</source>
      <translation>Finn barrierer</translation>
    </message>
    <message>
      <location filename="../core/api/importing.py" />
      <source>Import tracks</source>
      <translation>Importer spor</translation>
    </message>
    <message>
      <location filename="../core/api/paper.py" />
      <source>Barrier points</source>
      <translation>Barrierepunkter</translation>
    </message>
    <message>
      <location filename="../core/api/paper.py" />
      <source>Kernel discontinuity (Algorithm 1)</source>
      <translation>Kjernediskontinuitet (algoritme 1)</translation>
    </message>
    <message>
      <location filename="../core/api/paper.py" />
      <source>Refine barriers (Algorithm 2)</source>
      <translation>Finjuster barrierer (algoritme 2)</translation>
    </message>
    <message>
      <location filename="../core/api/paper.py" />
      <source>High frequency (Algorithm 3)</source>
      <translation>Høy frekvens (algoritme 3)</translation>
    </message>
    <message>
      <location filename="../core/api/parts/inputs.py" />
      <source>The fixes must be a path, a DataFrame, a GeoDataFrame or a MovingPandas collection, and not a {kind}.</source>
      <translation>Posisjonene må være en filsti, en DataFrame, en GeoDataFrame eller en MovingPandas-samling, og ikke en {kind}.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/inputs.py" />
      <source>EXTENT must be four numbers: west, south, east and north.</source>
      <translation>EXTENT må være fire tall: vest, sør, øst og nord.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/inputs.py" />
      <source>{name} must be a path, a GeoDataFrame or a result with lines, not a {kind}.</source>
      <translation>{name} må være en filsti, en GeoDataFrame eller et resultat med linjer, ikke en {kind}.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/layer_files.py" />
      <source>{file} has no layer '{layer}'. Its layers are: {layers}.</source>
      <translation>{file} har ikke noe lag «{layer}». Lagene er: {layers}.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/layer_files.py" />
      <source>{name} could not be read ({reason}). Check that the file is whole.</source>
      <translation>{name} kunne ikke leses ({reason}). Kontroller at filen er hel.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/rasters.py" />
      <source>A raster of {columns:,} by {rows:,} cells, in {crs}</source>
      <translation>Et raster på {columns} ganger {rows} celler, i {crs}</translation>
    </message>
    <message>
      <location filename="../core/api/parts/rasters.py" />
      <source>This raster is too wide to hold whole. Save it as .tif instead.</source>
      <translation>Dette rasteret er for vidt til å holdes i sin helhet. Lagre det som .tif i stedet.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/rasters.py" />
      <source>Save this raster as .tif, or as .asc if its cells are square and face north.</source>
      <translation>Lagre dette rasteret som .tif, eller som .asc hvis cellene er kvadratiske og vender mot nord.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/rasters.py" />
      <source>BASE has no coordinate reference system. Save it with one.</source>
      <translation>BASE har ikke noe koordinatsystem. Lagre det med ett.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/results.py" />
      <source>Attributes: {names}</source>
      <translation>Attributter: {names}</translation>
    </message>
    <message>
      <location filename="../core/api/parts/results.py" />
      <source>{path} could not be written ({reason}). Choose another place.</source>
      <translation>{path} kunne ikke skrives ({reason}). Velg et annet sted.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/signatures.py" />
      <source>{name} is '{value}'. It must be one of: {words}.</source>
      <translation>{name} er '{value}'. Det må være en av: {words}.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/signatures.py" />
      <source>There is no setting called {name}. Check its spelling in help().</source>
      <translation>Det finnes ingen innstilling som heter {name}. Kontroller stavemåten med help().</translation>
    </message>
    <message>
      <location filename="../core/api/parts/signatures.py" />
      <source>Did you mean {name}?</source>
      <translation>Mente du {name}?</translation>
    </message>
    <message>
      <location filename="../core/api/parts/trajectories.py" />
      <source>The MovingPandas collection holds no trajectories.</source>
      <translation>MovingPandas-samlingen inneholder ingen spor.</translation>
    </message>
    <message>
      <location filename="../core/api/parts/trajectories.py" />
      <source>These trajectories look like pieces of longer ones, and each counts as an animal of its own, which makes the results too sure. Pass the whole trajectories, or name a column of the animals in id_field.</source>
      <translation>Disse sporene ser ut som deler av lengre spor, og hvert av dem telles som et eget dyr, noe som gjør resultatene for sikre. Bruk de hele sporene, eller oppgi en kolonne med dyrene i id_field.</translation>
    </message>
    <message>
      <location filename="../core/api/permeability.py" />
      <source>Measure permeability</source>
      <translation>Mål permeabilitet</translation>
    </message>
    <message>
      <location filename="../core/api/places.py" />
      <source>Barriers</source>
      <translation>Barrierer</translation>
    </message>
    <message>
      <location filename="../core/api/places.py" />
      <source>Crossing place</source>
      <translation>Kryssingssted</translation>
    </message>
    <message>
      <location filename="../core/api/places.py" />
      <source>Structure in use</source>
      <translation>Passasje i bruk</translation>
    </message>
    <message>
      <location filename="../core/api/places.py" />
      <source>Find crossing places</source>
      <translation>Finn kryssingssteder</translation>
    </message>
    <message>
      <location filename="../core/api/resistance.py" />
      <source>Make a resistance raster</source>
      <translation>Lag et motstandsraster</translation>
    </message>
    <message>
      <location filename="../core/api/simulating.py" />
      <source>Simulate tracks</source>
      <translation>Simuler spor</translation>
    </message>
    <message>
      <location filename="../core/api/work.py" />
      <source>To open</source>
      <translation>Skal åpnes</translation>
    </message>
    <message>
      <location filename="../core/api/work.py" />
      <source>To inspect</source>
      <translation>Skal befares</translation>
    </message>
    <message>
      <location filename="../core/api/work.py" />
      <source>Plan field work</source>
      <translation>Planlegg feltarbeid</translation>
    </message>
    <message>
      <location filename="../core/crossings/earlier.py" />
      <source>These lines come from Find barriers. If these same fixes placed them, they were drawn where crossings are missing, and look tighter and surer here than they are. Quote the verdict of Find barriers, which rests on held-out steps.</source>
      <translation>Disse linjene kommer fra Finn barrierer. Hvis de samme posisjonene plasserte dem, ble de tegnet der det mangler kryssinger, og ser tettere og sikrere ut her enn de er. Oppgi konklusjonen fra Finn barrierer, som bygger på steg som ble holdt utenfor.</translation>
    </message>
    <message>
      <location filename="../core/crossings/earlier.py" />
      <source>Fields of Find barriers that the new results replace: {count}.</source>
      <translation>Felt fra Finn barrierer som de nye resultatene erstatter: {count}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/measure.py" />
      <source>(all)</source>
      <translation>(alle)</translation>
    </message>
    <message>
      <location filename="../core/crossings/preparing.py" />
      <source>There are no lines to measure. Give BARRIERS a layer of lines or polygons.</source>
      <translation>Det finnes ingen linjer å måle. Gi BARRIERS et lag med linjer eller polygoner.</translation>
    </message>
    <message>
      <location filename="../core/crossings/preparing.py" />
      <source>SEGMENT_LENGTH must be a length in metres, or blank.</source>
      <translation>SEGMENT_LENGTH må være en lengde i meter, eller stå tom.</translation>
    </message>
    <message>
      <location filename="../core/crossings/preparing.py" />
      <source>No animal ever moves, so nothing can be measured. Check the coordinate columns.</source>
      <translation>Ingen dyr beveger seg, så ingenting kan måles. Kontroller koordinatkolonnene.</translation>
    </message>
    <message>
      <location filename="../core/crossings/preparing.py" />
      <source>The steps are short beside the GPS error and the barriers' width, so {fine:,} of them were joined into {coarse:,} longer ones.</source>
      <translation>Stegene er korte i forhold til GPS-feilen og barrierenes bredde, så {fine} av dem ble slått sammen til {coarse} lengre steg.</translation>
    </message>
    <message>
      <location filename="../core/crossings/stretches.py" />
      <source>Stretches this short would make {rows:,.0f} rows, and the limit is {most:,}. Set SEGMENT_LENGTH to {length:,.0f} m or more; a few step lengths is usual.</source>
      <translation>Så korte strekninger ville gi {rows:.0f} rader, og grensen er {most}. Sett SEGMENT_LENGTH til {length:.0f} m eller mer; noen få steglengder er vanlig.</translation>
    </message>
    <message>
      <location filename="../core/crossings/stretches.py" />
      <source>{lines:,} lines in {groups:,} groups would make more than {most:,} rows. Clip the barriers to the study area, leave SEGMENT_LENGTH blank, or choose a GROUP_FIELD with few values, such as season or sex.</source>
      <translation>{lines} linjer i {groups} grupper ville gi mer enn {most} rader. Klipp barrierene til studieområdet, la SEGMENT_LENGTH stå tom, eller velg et GROUP_FIELD med få verdier, for eksempel årstid eller kjønn.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Too little evidence</source>
      <translation>For lite grunnlag</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>No measurable effect</source>
      <translation>Ingen målbar effekt</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Possible barrier</source>
      <translation>Mulig barriere</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Barrier</source>
      <translation>Barriere</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Rows that are barriers: {barriers:,}. Possible barriers: {possible:,}. With no measurable effect: {none:,}. With too little evidence: {unknown:,}.</source>
      <translation>Rader som er barrierer: {barriers}. Mulige barrierer: {possible}. Uten målbar effekt: {none}. Med for lite grunnlag: {unknown}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{all:,} steps cross a line, and {counted:,} of them are counted. The rest end too close to a line, cross several, or may have gone round an end. Expected crossings follow the same rules.</source>
      <translation>{all} steg krysser en linje, og {counted} av dem telles med. Resten ender for nær en linje, krysser flere eller kan ha gått rundt en ende. Forventede kryssinger følger de samme reglene.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{all:,} steps cross a line, and {counted:,} of them end clear of it and are counted. Few steps came close enough to judge one by one, so the expected crossings are those of the tracks moved at random.</source>
      <translation>{all} steg krysser en linje, og {counted} av dem ender klar av den og telles. Få steg kom nær nok til å bedømmes ett og ett, så de forventede kryssingene er fra sporene flyttet tilfeldig.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>A possible barrier has too few crossings too, but among {tests:,} rows tested that could be chance: look at it on the ground before acting.</source>
      <translation>En mulig barriere har også for få kryssinger, men blant {tests} testede rader kan det være tilfeldig: se på den i felt før du gjør tiltak.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>If the ratio seen is true, about {more} more animal-months of like tracking would probably settle it.</source>
      <translation>Hvis det observerte forholdstallet stemmer, ville om lag {more} dyremåneder til med lik sporing trolig avgjøre det.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Animals came to the lines too seldom to say how many more animal-months would settle it. Collar animals that live beside them.</source>
      <translation>Dyrene kom for sjelden til linjene til å si hvor mange flere dyremåneder som ville avgjøre det. Merk dyr som lever ved dem.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Rows with too little evidence that show a ratio: {count:,}. If those ratios are true, about {more} more animal-months would settle the typical one; 'more_mo' gives each.</source>
      <translation>Rader med for lite grunnlag som viser et forholdstall: {count}. Hvis forholdstallene stemmer, ville om lag {more} dyremåneder til avgjøre en typisk rad; 'more_mo' gir tallet for hver.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Rows that need collars on animals that live nearer to them: {count:,}.</source>
      <translation>Rader som trenger halsbånd på dyr som lever nærmere dem: {count}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{count:,}</source>
      <translation>{count}</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Each line's crossings, for the traffic that came near it, were ranked among those of the same tracks turned and shifted at random, with animals that shared ground moved together. Barriers were confirmed at a false discovery rate of 2.5%.</source>
      <translation>Hver linjes kryssinger, i forhold til trafikken som kom nær den, ble rangert blant dem fra de samme sporene dreid og forskjøvet tilfeldig, der dyr som delte terreng ble flyttet sammen. Barrierer ble bekreftet med en andel falske funn (FDR) på 2,5 %.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Animals that came near the lines: only {animals}. The results describe these animals, and may not hold for their population.</source>
      <translation>Dyr som kom nær linjene: bare {animals}. Resultatene beskriver disse dyrene, og gjelder kanskje ikke for bestanden.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>The step scale is {scale:,.0f} m. With GPS_ERROR={error:g} m, steps with an end within {margin:,.0f} m of a line are left out.</source>
      <translation>Stegskalaen er {scale:.0f} m. Med GPS_ERROR={error:g} m utelates steg som har en ende nærmere en linje enn {margin:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>The animals turn back up to about {offset:g} m to one side of the mapped lines, so the map seems to be that far out of place. This was allowed for. Check the lines against an image, and their CRS.</source>
      <translation>Dyrene snur opptil omtrent {offset:g} m til siden for de kartlagte linjene, så kartet ser ut til å ligge så mye feil. Dette er det tatt høyde for. Kontroller linjene mot et bilde, og koordinatsystemet deres.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>The rate falls as steps get longer, since short ones count false and repeated crossings. It is given for steps of {hours:.3g} h, and the counts for those of {first:.3g} h.</source>
      <translation>Raten faller når stegene blir lengre, siden korte steg teller falske og gjentatte kryssinger. Den er oppgitt for steg på {hours:.3g} t, og antallene for steg på {first:.3g} t.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>All lines together</source>
      <translation>Alle linjer samlet</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>All lines, group '{group}'</source>
      <translation>Alle linjer, gruppe '{group}'</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>a barrier</source>
      <translation>en barriere</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>a possible barrier</source>
      <translation>en mulig barriere</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{subject}: {kind}, of permeability {perm:.3g} per km (at least {perm_lo:.3g}; the animals are too few or too unlike to give an upper limit). Crossings seen: {n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}.</source>
      <translation>{subject}: {kind}, med permeabilitet {perm:.3g} per km (minst {perm_lo:.3g}; dyrene er for få eller for ulike til å gi en øvre grense). Observerte kryssinger: {n_obs}; forventede: {n_exp:.0f}; dyr: {animals}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{subject}: {kind}, of permeability {perm:.3g} per km (95% interval {perm_lo:.3g} to {perm_hi:.3g}). Crossings seen: {n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}.</source>
      <translation>{subject}: {kind}, med permeabilitet {perm:.3g} per km (95 %-intervall {perm_lo:.3g} til {perm_hi:.3g}). Observerte kryssinger: {n_obs}; forventede: {n_exp:.0f}; dyr: {animals}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{subject}: no measurable effect; permeability is at least {perm_lo:.3g} per km. Crossings seen: {n_obs:,}; expected: {n_exp:,.0f}; animals: {animals:,}.</source>
      <translation>{subject}: ingen målbar effekt; permeabiliteten er minst {perm_lo:.3g} per km. Observerte kryssinger: {n_obs}; forventet: {n_exp:.0f}; dyr: {animals}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>{subject}: too little evidence to say. Crossings seen: {n_obs:,}; expected: {n_exp:,.1f}; animals: {animals:,}.</source>
      <translation>{subject}: for lite grunnlag til å si noe. Observerte kryssinger: {n_obs}; forventet: {n_exp:.1f}; dyr: {animals}.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Animals keep back: they give up about {width:,.0f} m of ground on each side that they reach (95% interval {low:,.0f} to {high:,.0f} m), or {area:,.0f} ha in all. Poor habitat along the lines would look the same.</source>
      <translation>Dyrene holder avstand: de gir opp omtrent {width:.0f} m terreng på hver side de når (95 %-intervall {low:.0f} til {high:.0f} m), eller {area:.0f} ha i alt. Dårlig habitat langs linjene ville sett likt ut.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Animals are drawn to the lines: they use the ground beside them as if it were {gained:,.0f} m wider on each side. Good habitat along the lines would look the same.</source>
      <translation>Dyrene trekkes mot linjene: de bruker terrenget ved dem som om det var {gained:.0f} m bredere på hver side. Godt habitat langs linjene ville sett likt ut.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Their use of the ground beside the lines cannot be told from chance.</source>
      <translation>Bruken av terrenget ved linjene kan ikke skilles fra tilfeldigheter.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>No step could be used. Check that the lines lie among the tracks, that both layers have the right CRS, and that the lines are several steps long.</source>
      <translation>Ingen steg kunne brukes. Kontroller at linjene ligger blant sporene, at begge lag har riktig KRS, og at linjene er flere steg lange.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Most steps are shorter than the strip left out along each line, so few can be used. Keep fewer fixes per hour, or check GPS_ERROR and BARRIER_WIDTH.</source>
      <translation>De fleste steg er kortere enn stripen som utelates langs hver linje, så få kan brukes. Behold færre posisjoner per time, eller kontroller GPS_ERROR og BARRIER_WIDTH.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>Some lines run too close together to be told apart, and each is given the effect of them all. The field 'joint' shows where.</source>
      <translation>Noen linjer går for tett til å kunne skilles, og hver av dem tilskrives effekten av alle. Feltet 'joint' viser hvor.</translation>
    </message>
    <message>
      <location filename="../core/crossings/summary.py" />
      <source>The rate had not levelled off at the longest steps that these tracks allow. Read it as an upper value, and compare it only with rates of a like 'stride_h'.</source>
      <translation>Raten hadde ikke flatet ut ved de lengste stegene disse sporene tillater. Les den som en øvre verdi, og sammenlign den bare med rater med lignende 'stride_h'.</translation>
    </message>
    <message>
      <location filename="../core/crossings/survey/approaches.py" />
      <source>GPS_ERROR and BARRIER_WIDTH must be 0 or more metres.</source>
      <translation>GPS_ERROR og BARRIER_WIDTH må være 0 meter eller mer.</translation>
    </message>
    <message>
      <location filename="../core/crossings/survey/meetings.py" />
      <source>Every step starts or ends on a barrier. Check BARRIER_WIDTH and GPS_ERROR.</source>
      <translation>Alle steg begynner eller slutter på en barriere. Kontroller BARRIER_WIDTH og GPS_ERROR.</translation>
    </message>
    <message>
      <location filename="../core/detect/finding.py" />
      <source>FALSE_ALARM is a chance, so it must lie between 0 and 1. Try 0.05.</source>
      <translation>FALSE_ALARM er en sannsynlighet og må ligge mellom 0 og 1. Prøv 0.05.</translation>
    </message>
    <message>
      <location filename="../core/detect/finding.py" />
      <source>GPS_ERROR is a distance in metres, 0 or more. Leave it blank, or try 10.</source>
      <translation>GPS_ERROR er en avstand i meter, 0 eller mer. La den stå tom, eller prøv 10.</translation>
    </message>
    <message>
      <location filename="../core/detect/finding.py" />
      <source>Too few fixes: the tracks hold {steps:,} steps, and no barrier can show in fewer than {fewest}. Add more animals or a longer period; most studies need thousands.</source>
      <translation>For få posisjoner: sporene har {steps} steg, og ingen barriere kan vises med færre enn {fewest}. Legg til flere dyr eller en lengre periode; de fleste studier trenger flere tusen.</translation>
    </message>
    <message>
      <location filename="../core/detect/finding.py" />
      <source>No animal ever moves in these tracks. Check that the coordinate columns are right.</source>
      <translation>Ingen dyr beveger seg i disse sporene. Kontroller at koordinatkolonnene er riktige.</translation>
    </message>
    <message>
      <location filename="../core/detect/finding.py" />
      <source>A SCALE of {scale:g} m does not suit these tracks, whose steps have a scale of {own:.4g} m. Leave SCALE blank, or try {own:.4g}.</source>
      <translation>En SCALE på {scale:g} m passer ikke til disse sporene, der stegene har en skala på {own:.4g} m. La SCALE stå tom, eller prøv {own:.4g}.</translation>
    </message>
    <message>
      <location filename="../core/detect/leads.py" />
      <source>If a map shows a road, fence or shore here, run Measure permeability on that.</source>
      <translation>Hvis et kart viser en vei, et gjerde eller en strandlinje her, kjør Mål permeabilitet på den.</translation>
    </message>
    <message>
      <location filename="../core/detect/leads.py" />
      <source>Otherwise track more animals here, as it may be only a habit.</source>
      <translation>Ellers bør du spore flere dyr her, siden det kan være bare en vane.</translation>
    </message>
    <message>
      <location filename="../core/detect/leads.py" />
      <source>Otherwise it needs roughly {times} times as many visits.</source>
      <translation>Ellers trengs omtrent {times} ganger så mange besøk.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Searched an area of {steps:,} steps at a SCALE of {scale:.4g} m, with a GPS_ERROR of {error:g} m.</source>
      <translation>Søkte i et område med {steps} steg, med SCALE {scale:.4g} m og GPS_ERROR {error:g} m.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>That is more than is needed, so its lines are drawn from, and their counts refer to, an even sample of {share:.0%}.</source>
      <translation>Det er flere enn nødvendig, så linjene er tegnet ut fra, og tellingene gjelder, et jevnt utvalg på {share:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Some animals travel together, so the steps count as {share:.0%} as many.</source>
      <translation>Noen dyr går sammen, så stegene teller som {share:.0%} av antallet.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Its lines were fitted to strides with a scale of {scale:.4g} m.</source>
      <translation>Linjene ble tilpasset sammenslåtte steg med en skala på {scale:.4g} m.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>{steps:,} steps lie in outlying areas with too few steps to search.</source>
      <translation>{steps} steg ligger i avsides områder med for få steg til å søke i.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>No barrier was found, but on most of the ground the data is too thin to tell.</source>
      <translation>Ingen barriere ble funnet, men i det meste av terrenget er dataene for tynne til å avgjøre det.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>No barrier was found, though most of the ground has enough data to show one.</source>
      <translation>Ingen barriere ble funnet, selv om det meste av terrenget har nok data til å vise en.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Leads, which were seen but could not be confirmed: {count}.</source>
      <translation>Hint, som ble sett, men ikke kunne bekreftes: {count}.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>A wall {wall:,.0f} m long would probably have been seen on {share:.0%} of the ground the animals used, if it stood all the time. Elsewhere, the lack of a line says nothing. One that stands for a part of the time needs more visits than that within its own part.</source>
      <translation>En vegg på {wall:.0f} m ville trolig ha blitt oppdaget på {share:.0%} av terrenget dyrene brukte, hvis den sto hele tiden. Andre steder sier det ingenting at en linje mangler. En som står en del av tiden, trenger flere besøk enn det innenfor sin egen del.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Barrier lines found: {count}, {km:.1f} km in all.</source>
      <translation>Barrierelinjer funnet: {count}, til sammen {km:.1f} km.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Holding only {period}, and crossed at other times: line {numbers}.</source>
      <translation>Gjelder bare {period}, og krysses til andre tider: linje {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Lines that rest on one animal: {count}.</source>
      <translation>Linjer som hviler på ett dyr: {count}.</translation>
    </message>
    <message>
      <location filename="../core/detect/summary.py" />
      <source>Lines that the counts of crossings do not confirm: {count}.</source>
      <translation>Linjer som tellingen av kryssinger ikke bekrefter: {count}.</translation>
    </message>
    <message>
      <location filename="../core/encounters/barriers.py" />
      <source>So much line lies within reach of each fix that the run would take too long. Choose a smaller REACH (it is in metres), or simplify the barriers.</source>
      <translation>Så mye linje ligger innenfor rekkevidden til hver posisjon at kjøringen ville ta for lang tid. Velg en mindre REACH (den er i meter), eller forenkle barrierene.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>Barriers with a blank in REACH_FIELD get a reach of {reach:g} m: {count:,}.</source>
      <translation>Barrierer med tom REACH_FIELD får en rekkevidde på {reach:g} m: {count}.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>Animals turn back short of some barriers, so their reach was widened from {usual:g} m to as much as {most:g} m (field 'reach_m'). Give REACH to use one for all.</source>
      <translation>Dyrene snur før noen av barrierene, så rekkevidden deres ble utvidet fra {usual:g} m til opptil {most:g} m (feltet 'reach_m'). Oppgi REACH for å bruke én for alle.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>REACH_FIELD holds '{value}'. Each barrier's reach must be a number of metres above zero, or blank.</source>
      <translation>REACH_FIELD inneholder «{value}». Rekkevidden til hver barriere må være et antall meter over null, eller tom.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>INTERVAL is {given:g} h, but the fixes of '{slow}' are mostly {most:g} h apart. BaBA's rules need an INTERVAL at least that long. RULES=0 takes any schedule.</source>
      <translation>INTERVAL er {given:g} t, men posisjonene til «{slow}» er oftest {most:g} t fra hverandre. BaBAs regler krever et INTERVAL som er minst så langt. RULES=0 godtar alle tidsplaner.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>BaBA's rules need one fix interval, but it is {least:g} h for '{fast}' and {most:g} h for '{slow}'. Set INTERVAL or ROUND_FIXES, or use RULES=0, which takes any schedule.</source>
      <translation>BaBAs regler krever ett posisjonsintervall, men det er {least:g} t for «{fast}» og {most:g} t for «{slow}». Angi INTERVAL eller ROUND_FIXES, eller bruk RULES=0, som godtar alle tidsplaner.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>The fix interval rounds to 0 hours. Turn ROUND_FIXES off, or set INTERVAL.</source>
      <translation>Posisjonsintervallet rundes av til 0 timer. Slå av ROUND_FIXES, eller angi INTERVAL.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>BaBA's rules need {name} to be a whole multiple of the fix interval, {interval:g} h, and {hours:g} h is not. Try {nearest:g}. If the collars' clocks are uneven, set INTERVAL, or use RULES=0, which takes any schedule.</source>
      <translation>BaBAs regler krever at {name} er et helt multiplum av posisjonsintervallet, {interval:g} t, og det er ikke {hours:g} t. Prøv {nearest:g}. Går klokkene i halsbåndene ujevnt, angi INTERVAL, eller bruk RULES=0, som godtar alle tidsplaner.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>BaBA's rules round times to 0.1 h, so with fixes every {interval:g} h they find no baseline, and longer encounters are unknown. RULES=0 takes any schedule.</source>
      <translation>BaBAs regler runder tider til 0,1 t. Med {interval:g} t mellom posisjonene finner de derfor ikke noe sammenligningsgrunnlag, og lengre møter blir ukjente. RULES=0 godtar alle tidsplaner.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>SHORT_TIME ({short:g} h) is less than the usual fix interval ({interval:.3g} h). An encounter that lasts one interval still counts as short.</source>
      <translation>SHORT_TIME ({short:g} t) er kortere enn det vanlige posisjonsintervallet ({interval:.3g} t). Et møte som varer ett intervall, regnes likevel som kort.</translation>
    </message>
    <message>
      <location filename="../core/encounters/choosing.py" />
      <source>INTERVAL and ROUND_FIXES are used only with BaBA's rules (RULES=1).</source>
      <translation>INTERVAL og ROUND_FIXES brukes bare med BaBAs regler (RULES=1).</translation>
    </message>
    <message>
      <location filename="../core/encounters/classify.py" />
      <source>Settings, as given or as chosen from the data: {settings}</source>
      <translation>Innstillinger, slik de ble oppgitt eller valgt ut fra dataene: {settings}</translation>
    </message>
    <message>
      <location filename="../core/encounters/classify.py" />
      <source>Encounters are classified by how long they last, but the fixes have no times. Name the time column (TIME_FIELD).</source>
      <translation>Møter klassifiseres etter hvor lenge de varer, men posisjonene har ingen tider. Oppgi tidskolonnen (TIME_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/encounters/classify.py" />
      <source>There are no barriers to meet. Give BARRIERS a layer of lines or polygons.</source>
      <translation>Det finnes ingen barrierer å møte. Gi BARRIERS et lag med linjer eller polygoner.</translation>
    </message>
    <message>
      <location filename="../core/encounters/settings.py" />
      <source>{name} must be a number, 0 or more.</source>
      <translation>{name} må være et tall, 0 eller mer.</translation>
    </message>
    <message>
      <location filename="../core/encounters/settings.py" />
      <source>RULES must be 0 (Track Barriers) or 1 (BaBA 2.4).</source>
      <translation>RULES må være 0 (Track Barriers) eller 1 (BaBA 2.4).</translation>
    </message>
    <message>
      <location filename="../core/encounters/settings.py" />
      <source>With a REACH of zero no fix is near a barrier. Give a distance in metres, or leave it blank to have it chosen from the data.</source>
      <translation>Med REACH lik null er ingen posisjon nær en barriere. Oppgi en avstand i meter, eller la feltet stå tomt, så velges den ut fra dataene.</translation>
    </message>
    <message>
      <location filename="../core/encounters/settings.py" />
      <source>{name} must be more than 0 hours.</source>
      <translation>{name} må være mer enn 0 timer.</translation>
    </message>
    <message>
      <location filename="../core/encounters/settings.py" />
      <source>TRAPPED_TIME ({trapped:g} h) is less than SHORT_TIME ({short:g} h). Both are in hours; make TRAPPED_TIME the longer.</source>
      <translation>TRAPPED_TIME ({trapped:g} t) er kortere enn SHORT_TIME ({short:g} t). Begge er i timer; gjør TRAPPED_TIME lengst.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Encounters: {count:,} ({classes}).</source>
      <translation>Møter: {count} ({classes}).</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Why the class is unknown: {reasons}.</source>
      <translation>Hvorfor klassen er ukjent: {reasons}.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Altered encounters: {real:.0%}, against {usual:.0%} on open ground.</source>
      <translation>Endrede møter: {real:.0%}, mot {usual:.0%} i åpent terreng.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>The typical wait to get across is {wait} h, against {plain} h on open ground.</source>
      <translation>Typisk ventetid før dyrene kommer over, er {wait} t, mot {plain} t i åpent terreng.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Most animals that reached a barrier never got across while they were tracked. On open ground the typical wait is {plain} h.</source>
      <translation>De fleste dyrene som nådde en barriere, kom aldri over mens de ble sporet. I åpent terreng er typisk ventetid {plain} t.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>The reach of {reach:,.0f} m is too large: {share:.0%} of the fixes lie within it, so the animals hardly ever leave an encounter, and the classes mean little. Choose a smaller REACH (it is in metres), or leave it blank.</source>
      <translation>Rekkevidden på {reach:.0f} m er for stor: {share:.0%} av posisjonene ligger innenfor den, så dyrene forlater nesten aldri et møte, og klassene sier lite. Velg en mindre REACH (den er i meter), eller la den stå tom.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Animals that met a barrier: only {animals}. The results describe these animals, and may not hold for their population.</source>
      <translation>Dyr som møtte en barriere: bare {animals}. Resultatene beskriver disse dyrene, og gjelder ikke nødvendigvis bestanden.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>There are no encounters: the barriers are far from the tracks, about {km:,.0f} km at the nearest. Check that both layers are of the same area and have the right CRS.</source>
      <translation>Det finnes ingen møter: barrierene ligger langt fra sporene, omtrent {km:.0f} km på det nærmeste. Kontroller at begge lagene dekker samme område og har riktig koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>There are no encounters: no fix lies within {reach:g} m of a barrier. If the animals react from farther off, raise REACH.</source>
      <translation>Det finnes ingen møter: ingen posisjon ligger innenfor {reach:g} m fra en barriere. Øk REACH hvis dyrene reagerer på lengre hold.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>(blank)</source>
      <translation>(tom)</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>No stretch is ranked as a barrier.</source>
      <translation>Ingen strekning er rangert som barriere.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Rank 1 is stretch {stretch}, {length_m:,.0f} m long. It prevents about {value} crossings per km and animal-year (95% interval {low} to {high}).</source>
      <translation>Øverst står strekning {stretch}, som er {length_m:.0f} m lang. Den hindrer omtrent {value} kryssinger per km og dyreår (95 %-intervall {low} til {high}).</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Stretches ranked: {ranked:,}. Of those, confirmed on their own: {sure:,}; possible barriers, whose shortfall could be chance among so many: {possible:,}.</source>
      <translation>Rangerte strekninger: {ranked}. Av disse bekreftet hver for seg: {sure}; mulige barrierer, der underskuddet kan være tilfeldig blant så mange: {possible}.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>To see where along a line to open it, set SEGMENT_LENGTH to about {length} m.</source>
      <translation>Sett SEGMENT_LENGTH til omtrent {length} m for å se hvor langs en linje den bør åpnes.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>No single stretch is confirmed as a barrier, and the data cannot tell the top ranks apart: any of {count:,} could be first.</source>
      <translation>Ingen enkeltstrekning er bekreftet som barriere, og dataene kan ikke skille de øverste plassene: hvilken som helst av {count} kan stå øverst.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>The data cannot tell the top ranks apart: any of {count:,} could be first.</source>
      <translation>Dataene kan ikke skille de øverste plassene: hvilken som helst av {count} kan stå øverst.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>The first rank is not confirmed on its own: look at it before acting.</source>
      <translation>Førsteplassen er ikke bekreftet alene: se på den før du gjør tiltak.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Stretch {stretch} prevents the most crossings, clear of any other barrier.</source>
      <translation>Strekning {stretch} hindrer flest kryssinger, klart foran enhver annen barriere.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Taken together, the lines hold these animals back.</source>
      <translation>Samlet holder linjene disse dyrene tilbake.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Taken together, the lines are a possible barrier to these animals.</source>
      <translation>Samlet er linjene en mulig barriere for disse dyrene.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Taken together, the lines have no measurable effect on these animals.</source>
      <translation>Samlet har linjene ingen målbar effekt på disse dyrene.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Taken together, the lines have too little evidence for a verdict.</source>
      <translation>Samlet har linjene for lite grunnlag til en konklusjon.</translation>
    </message>
    <message>
      <location filename="../core/encounters/summary.py" />
      <source>Of the steps that could be judged, {n_obs:,} crossed, where {n_exp:,.0f} would have on open ground.</source>
      <translation>Av stegene som kunne bedømmes, krysset {n_obs}, mot {n_exp:.0f} ventet i åpent terreng.</translation>
    </message>
    <message>
      <location filename="../core/geometry/extents.py" />
      <source>EXTENT has no area. Draw it anew, or leave it blank.</source>
      <translation>EXTENT har ikke noe areal. Tegn det på nytt, eller la det stå tomt.</translation>
    </message>
    <message>
      <location filename="../core/geometry/extents.py" />
      <source>EXTENT is too large, or too far from the study area: no flat map of the study area reaches so much of the world. Draw it round the study area, or leave it blank.</source>
      <translation>EXTENT er for stort, eller for langt fra studieområdet: ingen flate kart over studieområdet rekker over så mye av verden. Tegn det rundt studieområdet, eller la det stå tomt.</translation>
    </message>
    <message>
      <location filename="../core/geometry/projection.py" />
      <source>'{crs}' is not a known coordinate reference system. Give a code such as EPSG:32633.</source>
      <translation>'{crs}' er ikke et kjent koordinatreferansesystem. Oppgi en kode som EPSG:32633.</translation>
    </message>
    <message>
      <location filename="../core/geometry/projection.py" />
      <source>The coordinates, such as {x:.10g}, {y:.10g}, are nowhere on Earth in {crs}. Check the layer's CRS, or TRACK_CRS for a table.</source>
      <translation>Koordinatene, for eksempel {x:.10g}, {y:.10g}, finnes ikke på jorden i {crs}. Kontroller lagets KRS, eller TRACK_CRS for en tabell.</translation>
    </message>
    <message>
      <location filename="../core/geometry/projection.py" />
      <source>The data is spread so widely that no map is true to scale everywhere: lengths are off by up to {error:.1%}. For exact lengths, study each region on its own.</source>
      <translation>Dataene er så spredt at ingen kart har riktig målestokk overalt: lengder avviker med opptil {error:.1%}. Studer hver region for seg for å få nøyaktige lengder.</translation>
    </message>
    <message>
      <location filename="../core/geometry/projection.py" />
      <source>a custom CRS</source>
      <translation>et egendefinert koordinatsystem</translation>
    </message>
    <message>
      <location filename="../core/geometry/rasters.py" />
      <source>{name} has no coordinate reference system. Set one in the layer's properties, or with 'Assign projection'.</source>
      <translation>{name} har ikke noe koordinatreferansesystem. Angi et i lagets egenskaper, eller med 'Tilordne projeksjon'.</translation>
    </message>
    <message>
      <location filename="../core/geometry/rasters.py" />
      <source>{name} is a colour picture. Choose the raster that holds the values themselves.</source>
      <translation>{name} er et fargebilde. Velg rasteret som inneholder selve verdiene.</translation>
    </message>
    <message>
      <location filename="../core/geometry/shapes.py" />
      <source>The layer has no field '{name}'. Its fields are: {fields}.</source>
      <translation>Laget har ikke noe felt '{name}'. Feltene er: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/lines/__init__.py" />
      <source>Hausdorff distance (m)</source>
      <translation>Hausdorff-avstand (m)</translation>
    </message>
    <message>
      <location filename="../core/lines/__init__.py" />
      <source>Precision</source>
      <translation>Presisjon</translation>
    </message>
    <message>
      <location filename="../core/lines/__init__.py" />
      <source>Recall</source>
      <translation>Gjenfinning</translation>
    </message>
    <message>
      <location filename="../core/lines/__init__.py" />
      <source>Median error (m)</source>
      <translation>Medianfeil (m)</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>Tolerance: {tolerance:g} m.</source>
      <translation>Toleranse: {tolerance:g} m.</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>{name} is empty, so some results have no value.</source>
      <translation>{name} er tomt, så noen resultater mangler verdi.</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>no value</source>
      <translation>ingen verdi</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>Recall of {name}: {recall:.3f}</source>
      <translation>Gjenfinning av {name}: {recall:.3f}</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>Names not listed: {count:,}.</source>
      <translation>Navn som ikke er listet: {count}.</translation>
    </message>
    <message>
      <location filename="../core/lines/scoring.py" />
      <source>(no name)</source>
      <translation>(uten navn)</translation>
    </message>
    <message>
      <location filename="../core/movement/keeping.py" />
      <source>'{asked}' needs the times of the fixes. Name their column in TIME_FIELD.</source>
      <translation>'{asked}' trenger tidspunktene til posisjonene. Oppgi kolonnen deres i TIME_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/movement/keeping.py" />
      <source>The fixes are {hours:.0f} hours apart, too far to tell night from day, so '{asked}' cannot be used. That needs fixes at most 11 hours apart. Seasons still work, such as 12-01/02-28.</source>
      <translation>Det er {hours:.0f} timer mellom posisjonene, for langt til å skille natt fra dag, så '{asked}' kan ikke brukes. Det krever høyst 11 timer mellom posisjonene. Årstider virker fortsatt, for eksempel 12-01/02-28.</translation>
    </message>
    <message>
      <location filename="../core/movement/keeping.py" />
      <source>PERIOD holds no fixes: none was taken {period}. Choose a period within the study, which is {study}.</source>
      <translation>PERIOD har ingen posisjoner: ingen ble tatt {period}. Velg en periode innenfor studien, som er {study}.</translation>
    </message>
    <message>
      <location filename="../core/movement/keeping.py" />
      <source>PERIOD holds no steps: {fixes:,} fixes were taken {period}, but never two in a row. Choose a longer period within the study, which is {study}.</source>
      <translation>PERIOD har ingen steg: {fixes} posisjoner ble tatt {period}, men aldri to på rad. Velg en lengre periode innenfor studien, som er {study}.</translation>
    </message>
    <message>
      <location filename="../core/movement/keeping.py" />
      <source>Near the poles, the sun may not set in summer or rise in winter.</source>
      <translation>Nær polene kan det være midnattssol om sommeren og mørketid om vinteren.</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>between sunset and sunrise</source>
      <translation>mellom solnedgang og soloppgang</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>between sunrise and sunset</source>
      <translation>mellom soloppgang og solnedgang</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>from {first} to {last}</source>
      <translation>fra {first} til {last}</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>or</source>
      <translation>eller</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>{spans} of each year</source>
      <translation>{spans} hvert år</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>It ends before it starts.</source>
      <translation>Den slutter før den begynner.</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>jan. feb. mars april mai juni juli aug. sep. okt. nov. des.</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>There is no such date. The month comes before the day.</source>
      <translation>Den datoen finnes ikke. Måneden står foran dagen.</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>'{part}' in {setting} cannot be read as a period.</source>
      <translation>'{part}' i {setting} kan ikke leses som en periode.</translation>
    </message>
    <message>
      <location filename="../core/movement/periods.py" />
      <source>Write night, day, a part of every year such as 12-01/02-28 (month first), or dates such as 2019-05-01/2020-04-30. Put ; between several.</source>
      <translation>Skriv night (natt), day (dag), en del av hvert år som 12-01/02-28 (måneden først), eller datoer som 2019-05-01/2020-04-30. Sett ; mellom flere.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The fixes have no column '{name}'. To split them by their dates, clear GROUP_FIELD and choose SPLIT={number}.</source>
      <translation>Posisjonene har ingen kolonne '{name}'. For å dele dem etter dato, tøm GROUP_FIELD og velg SPLIT={number}.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The fixes have no column '{name}', so it was taken as a choice of SPLIT.</source>
      <translation>Posisjonene har ingen kolonne '{name}', så det ble tatt som et valg av SPLIT.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>SEASONS is used only with SPLIT=2. Choose that, or clear SEASONS.</source>
      <translation>SEASONS brukes bare med SPLIT=2. Velg det, eller tøm SEASONS.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>'{part}' in SEASONS cannot be read. Give each season a name and its first and last day, month first, such as winter=12-01/03-31;calving=05-15/06-30.</source>
      <translation>'{part}' i SEASONS kan ikke leses. Gi hver årstid et navn og sin første og siste dag, med måneden først, for eksempel vinter=12-01/03-31;kalving=05-15/06-30.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>SPLIT cannot be '{split}'. Choose one of: {choices}.</source>
      <translation>SPLIT kan ikke være '{split}'. Velg en av: {choices}.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>Steps were split into day and night, by the sun halfway through each step.</source>
      <translation>Stegene ble delt i dag og natt, etter solen midt i hvert steg.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The fixes were split by month, from 01 for January, with all years together.</source>
      <translation>Posisjonene ble delt etter måned, fra 01 for januar, med alle år samlet.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The fixes were split by calendar year.</source>
      <translation>Posisjonene ble delt etter kalenderår.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The tracks lie in the tropics, where winter and summer mean little. Name the seasons that matter there in SEASONS, such as wet=11-01/04-30;dry=05-01/10-31.</source>
      <translation>Sporene ligger i tropene, der vinter og sommer betyr lite. Oppgi årstidene som teller der i SEASONS, for eksempel regntid=11-01/04-30;tørketid=05-01/10-31.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>In SEASONS, '{first}' and '{second}' both hold {date}. A fix can be in one season only, and a season includes its last day: end one the day before the next starts.</source>
      <translation>I SEASONS har både '{first}' og '{second}' med {date}. En posisjon kan bare høre til én årstid, og siste dag er med i årstiden: la den ene slutte dagen før den neste begynner.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>No fix lies in any of the SEASONS. Choose seasons within {study}.</source>
      <translation>Ingen posisjon ligger i noen av årstidene i SEASONS. Velg årstider innenfor {study}.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The fixes were split by season: {seasons}.</source>
      <translation>Posisjonene ble delt etter årstid: {seasons}.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>The remaining fixes form the group '{name}'.</source>
      <translation>Resten av posisjonene utgjør gruppen '{name}'.</translation>
    </message>
    <message>
      <location filename="../core/movement/splits.py" />
      <source>Seasons with no fixes: {names}.</source>
      <translation>Årstider uten posisjoner: {names}.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm1.py" />
      <source>Compared {pairs:,} pairs of cells. Bounds decided all but {solved:,}, which {solver} solved.</source>
      <translation>Sammenlignet {pairs} cellepar. Skranker avgjorde alle unntatt {solved}, som {solver} løste.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm1.py" />
      <source>With cells this small, EMPTY_CELLS would add millions of points. Turn it off, or use a CELL_SIZE of about {size:g} m.</source>
      <translation>Med så små celler ville EMPTY_CELLS gi millioner av punkter. Slå den av, eller bruk en CELL_SIZE på omtrent {size:g} m.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm1.py" />
      <source>With so many steps in each cell, the exact distances for FIELD would take many hours. Leave FIELD out, or use a CELL_SIZE of about {size:g} m or less.</source>
      <translation>Med så mange steg i hver celle ville de eksakte avstandene til FIELD ta mange timer. Utelat FIELD, eller bruk en CELL_SIZE på omtrent {size:g} m eller mindre.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm1.py" />
      <source>{cells:,} cells are too crowded to compare exactly. FIELD gives their least possible distance, which is at most {gap} m short.</source>
      <translation>{cells} celler er for fulle til å sammenlignes eksakt. FIELD gir deres minste mulige avstand, som er høyst {gap} m for liten.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm1.py" />
      <source>In FIELD, {value:g} m stands for the infinite distance between a visited cell and an empty one.</source>
      <translation>I FIELD står {value:g} m for den uendelige avstanden mellom en besøkt celle og en tom.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm2.py" />
      <source>BARRIERS is empty, so there is nothing to refine.</source>
      <translation>BARRIERS er tomt, så det er ingenting å finjustere.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm2.py" />
      <source>Round {number}, from an error of {error:g} m: {points:,} points.</source>
      <translation>Runde {number}, fra en feil på {error:g} m: {points} punkter.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm2.py" />
      <source>Nothing of BARRIERS was borne out. It must lie within INITIAL_ERROR of a barrier, and run fairly straight for {length:g} m (HALF_LENGTH) each way from a point, in every round.</source>
      <translation>Ingenting i BARRIERS ble bekreftet. Det må ligge innenfor INITIAL_ERROR fra en barriere, og gå nokså rett i {length:g} m (HALF_LENGTH) hver vei fra et punkt, i hver runde.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm3.py" />
      <source>THRESHOLD is a share, so it is at most 1. Try 0.002, or leave it blank.</source>
      <translation>THRESHOLD er en andel, og er derfor høyst 1. Prøv 0.002, eller la den stå tom.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm3.py" />
      <source>The data is too thin for this algorithm: much of the range gives a strip only about {usual:,.0f} steps, and it takes {needed:,.0f} to tell a barrier from chance. Find barriers (findbarriers) needs far fewer fixes.</source>
      <translation>Dataene er for sparsomme for denne algoritmen: i mye av leveområdet får en stripe bare rundt {usual:.0f} steg, og det trengs {needed:.0f} for å skille en barriere fra tilfeldigheter. Finn barrierer (findbarriers) trenger langt færre posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm3.py" />
      <source>Open ground gives a share of only {share:.2g}, so with this THRESHOLD it will be reported too. Leave THRESHOLD blank.</source>
      <translation>Åpent terreng gir en andel på bare {share:.2g}, så med denne THRESHOLD blir også det rapportert. La THRESHOLD stå tom.</translation>
    </message>
    <message>
      <location filename="../core/paper/algorithm3.py" />
      <source>With this THRESHOLD, a MIN_VISITS below {visits:,} lets some points pass by chance.</source>
      <translation>Med denne THRESHOLD slipper en MIN_VISITS under {visits} noen punkter gjennom ved en tilfeldighet.</translation>
    </message>
    <message>
      <location filename="../core/paper/even_steps.py" />
      <source>Some animals take steps {ratio:.0f} times as long as others, and no single setting suits both. Run each group on its own, or use Find barriers (findbarriers).</source>
      <translation>Noen dyr tar {ratio:.0f} ganger så lange steg som andre, og ingen enkelt innstilling passer for begge. Kjør hver gruppe for seg, eller bruk Finn barrierer (findbarriers).</translation>
    </message>
    <message>
      <location filename="../core/paper/even_steps.py" />
      <source>The fixes are too far apart in time for this algorithm: the whole range is only about {across:.0f} steps across, so a barrier does not look straight from one fix to the next. Use Find barriers (findbarriers) instead.</source>
      <translation>Posisjonene ligger for langt fra hverandre i tid for denne algoritmen: hele leveområdet er bare rundt {across:.0f} steg bredt, så en barriere ser ikke rett ut fra én posisjon til den neste. Bruk Finn barrierer (findbarriers) i stedet.</translation>
    </message>
    <message>
      <location filename="../core/paper/even_steps.py" />
      <source>Too few fixes: {steps:,} steps share a fix interval, and this algorithm needs tens of thousands. Add more tracks, or use Find barriers (findbarriers), which needs fewer and takes any schedule.</source>
      <translation>For få posisjoner: {steps} steg har samme posisjonsintervall, og denne algoritmen trenger titusener. Legg til flere spor, eller bruk Finn barrierer (findbarriers), som trenger færre og godtar alle intervaller.</translation>
    </message>
    <message>
      <location filename="../core/paper/limits.py" />
      <source>{name} must be a number above zero, not {value:g}. Leave it blank to have it chosen from the data.</source>
      <translation>{name} må være et tall over null, ikke {value:g}. La feltet stå tomt, så velges verdien ut fra dataene.</translation>
    </message>
    <message>
      <location filename="../core/paper/limits.py" />
      <source>A {name} of {length:g} m is out of all proportion to steps of about {scale} m. Try {suitable:g} m, or leave it blank. The least allowed is {least:g} m.</source>
      <translation>En {name} på {length:g} m står ikke i forhold til steg på rundt {scale} m. Prøv {suitable:g} m, eller la den stå tom. Minste tillatte verdi er {least:g} m.</translation>
    </message>
    <message>
      <location filename="../core/paper/limits.py" />
      <source>With a CELL_SIZE of {cell_size:g} m and this HALF_LENGTH there are too many places and directions to try: it would take many hours. Use a CELL_SIZE of at least {least:g} m, or leave both blank.</source>
      <translation>Med en CELL_SIZE på {cell_size:g} m og denne HALF_LENGTH er det for mange steder og retninger å prøve: det ville ta mange timer. Bruk en CELL_SIZE på minst {least:g} m, eller la begge stå tomme.</translation>
    </message>
    <message>
      <location filename="../core/paper/noise.py" />
      <source>No distance exceeds TRUNCATION, so none can reach a THRESHOLD above it.</source>
      <translation>Ingen avstand overstiger TRUNCATION, så ingen kan nå en THRESHOLD som er høyere.</translation>
    </message>
    <message>
      <location filename="../core/paper/noise.py" />
      <source>The data is too thin for this algorithm at this CELL_SIZE: with about {count:.0f} steps to compare at each place, chance differences can be as large as those across a wall. The points may mark only the edge of the range, or favoured spots. Find barriers (findbarriers) needs far fewer fixes.</source>
      <translation>Dataene er for sparsomme for denne algoritmen med denne CELL_SIZE: med rundt {count:.0f} steg å sammenligne på hvert sted kan tilfeldige forskjeller bli like store som dem over en vegg. Punktene markerer kanskje bare kanten av leveområdet, eller yndlingssteder. Finn barrierer (findbarriers) trenger langt færre posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/paper/noise.py" />
      <source>The data is too thin in places for the paper's rule, which marks every visited place beside an empty one: many points will only mean few fixes. Leave THRESHOLD blank, set MIN_STEPS to {steps}, or use Find barriers (findbarriers).</source>
      <translation>Dataene er stedvis for sparsomme for artikkelens regel, som markerer hvert besøkt sted ved siden av et tomt: mange punkter vil bare bety få posisjoner. La THRESHOLD stå tom, sett MIN_STEPS til {steps}, eller bruk Finn barrierer (findbarriers).</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>Settings, with lengths in metres: {settings}</source>
      <translation>Innstillinger, med lengder i meter: {settings}</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>TRUNCATION is infinite: distances are not truncated.</source>
      <translation>TRUNCATION er uendelig: avstandene trunkeres ikke.</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>Places with fewer than {steps:.0f} steps (MIN_STEPS) are passed over. The paper compares them all: set MIN_STEPS to 1 for its exact set.</source>
      <translation>Steder med færre enn {steps:.0f} steg (MIN_STEPS) hoppes over. Artikkelen sammenligner alle: sett MIN_STEPS til 1 for å få nøyaktig dens punktmengde.</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>No barrier point was found. That does not show that there is no barrier: Find barriers (findbarriers) needs fewer fixes, and says where one would have been seen.</source>
      <translation>Ingen barrierepunkter ble funnet. Det viser ikke at det ikke finnes noen barriere: Finn barrierer (findbarriers) trenger færre posisjoner, og sier hvor en ville ha blitt oppdaget.</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>Barrier points found: {points:,}. Points also mark resting places and favoured spots. Ask for LINES to have them tested against the crossings.</source>
      <translation>Barrierepunkter funnet: {points}. Punkter markerer også hvileplasser og yndlingssteder. Be om LINES for å få dem testet mot kryssingene.</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>Barrier points found: {points:,}, but no line: the tracks there look like those on open ground, or are too few to tell. Do not take these points for barriers. Find barriers (findbarriers) says where one would have been seen.</source>
      <translation>Barrierepunkter funnet: {points}, men ingen linje: sporene der ligner dem i åpent terreng, eller er for få til å avgjøre det. Ikke tolk disse punktene som barrierer. Finn barrierer (findbarriers) sier hvor en ville ha blitt oppdaget.</translation>
    </message>
    <message>
      <location filename="../core/paper/outcome.py" />
      <source>Barrier points found: {points:,}. Lines: {lines}, {km:.1f} km in all. Of the points, {share:.0%} lie along a line; the tracks do not bear out any others.</source>
      <translation>Barrierepunkter funnet: {points}. Linjer: {lines}, til sammen {km:.1f} km. Av punktene ligger {share:.0%} langs en linje; sporene støtter ingen av de andre.</translation>
    </message>
    <message>
      <location filename="../core/paper/pairs.py" />
      <source>Two neighbouring regions hold {one:,} and {other:,} steps, too many to compare exactly. Their distance is between {lower:.6g} and {upper:.6g} m, and so is the threshold. Use a THRESHOLD just outside that range, or a smaller CELL_SIZE.</source>
      <translation>To naboområder har {one} og {other} steg, for mange til å sammenlignes eksakt. Avstanden mellom dem ligger mellom {lower:.6g} og {upper:.6g} m, og det gjør terskelen også. Bruk en THRESHOLD like utenfor dette intervallet, eller en mindre CELL_SIZE.</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>Using {steps:,} steps at the fix interval of {interval}.</source>
      <translation>Bruker {steps} steg med posisjonsintervallet {interval}.</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>Faster tracks were thinned: {joined:,} steps were joined into {made:,}.</source>
      <translation>Tettere spor ble tynnet: {joined} steg ble slått sammen til {made}.</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>This algorithm needs one fix interval, give or take {jitter:.0%}, so {left:,} steps were left out. Find barriers (findbarriers) takes any schedule.</source>
      <translation>Denne algoritmen trenger ett posisjonsintervall, pluss/minus {jitter:.0%}, så {left} steg ble utelatt. Finn barrierer (findbarriers) godtar alle intervaller.</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>{hours:.3g} h</source>
      <translation>{hours:.3g} t</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>{minutes:.3g} min</source>
      <translation>{minutes:.3g} min</translation>
    </message>
    <message>
      <location filename="../core/paper/schedule.py" />
      <source>{seconds:.3g} s</source>
      <translation>{seconds:.3g} s</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/dates.py" />
      <source>{setting}: '{text}' cannot be read as a date. Write it like 2021-06-30.</source>
      <translation>{setting}: '{text}' kan ikke leses som en dato. Skriv den slik: 2021-06-30.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/dates.py" />
      <source>DATE is {date}, outside the study, which runs from {first} to {last}. Choose a date with fixes before and after it, or leave it blank to search for one.</source>
      <translation>DATE er {date}, utenfor studien, som går fra {first} til {last}. Velg en dato med posisjoner både før og etter, eller la den stå tom for å søke etter en.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/dates.py" />
      <source>The field '{name}' holds no dates. Give each changed line its date, or leave DATE_FIELD blank.</source>
      <translation>Feltet '{name}' har ingen datoer. Gi hver endret linje sin dato, eller la DATE_FIELD stå tomt.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/dates.py" />
      <source>Every date in '{name}' is outside the study, which runs from {first} to {last}. A change can be tested only with fixes before and after it.</source>
      <translation>Alle datoene i '{name}' er utenfor studien, som går fra {first} til {last}. En endring kan bare testes med posisjoner både før og etter.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/dates.py" />
      <source>Lines that were not tested, since their date in '{name}' is outside the study ({first} to {last}): {count:,}.</source>
      <translation>Linjer som ikke ble testet fordi datoen i '{name}' er utenfor studien ({first} til {last}): {count}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>The changed lines together</source>
      <translation>De endrede linjene samlet</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>{subject} became easier to cross.</source>
      <translation>{subject} ble lettere å krysse.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>{subject} became harder to cross.</source>
      <translation>{subject} ble vanskeligere å krysse.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>{subject} show no clear change.</source>
      <translation>{subject} viser ingen tydelig endring.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>{subject} differ before and after, but that may be a turn of the seasons.</source>
      <translation>{subject} er ulike før og etter, men det kan skyldes årstidene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>{subject} have too little evidence to test.</source>
      <translation>{subject} har for lite grunnlag til en test.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Permeability per km was {before} before and {after} after. The ratio of after to before is {ratio}; {p}.</source>
      <translation>Permeabiliteten per km var {before} før og {after} etter. Forholdet mellom etter og før er {ratio}; {p}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>No date stands out from chance ({p}). A small change could still have been missed.</source>
      <translation>Ingen dato skiller seg fra tilfeldigheter ({p}). En liten endring kan likevel være oversett.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>The likeliest date of a change is {date} ({earliest} to {latest}). The p-value allows for the search.</source>
      <translation>Den mest sannsynlige datoen for en endring er {date} ({earliest} til {latest}). P-verdien tar hensyn til søket.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Relative to the unchanged lines, the ratio is {ratio}; {p}.</source>
      <translation>Relativt til de uendrede linjene er forholdet {ratio}; {p}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Rows that became easier: {easier:,}. Harder: {harder:,}. With no clear change: {same:,}. With too few crossings to test: {unknown:,}.</source>
      <translation>Rader som ble lettere: {easier}. Vanskeligere: {harder}. Uten tydelig endring: {same}. Med for få kryssinger til en test: {unknown}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Where a change cannot be told from the seasons: {count:,}.</source>
      <translation>Der en endring ikke kan skilles fra årstidene: {count}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>There are too few crossings to test for a change: {crossings:,} could be counted, among {steps:,} steps near the lines. A test needs {fewest} crossings, and {tries} steps both before and after the date; a search for the date needs twice as many. Check that the lines lie among the tracks.</source>
      <translation>Det er for få kryssinger til å teste for en endring: {crossings} kunne telles, blant {steps} steg nær linjene. En test trenger {fewest} kryssinger, og {tries} steg både før og etter datoen; et søk etter datoen trenger dobbelt så mange. Kontroller at linjene ligger blant sporene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>No verdict is given where the seasons could account for the difference. More years would settle it, and so would unchanged lines: leave them blank in DATE_FIELD.</source>
      <translation>Det gis ingen konklusjon der årstidene kan forklare forskjellen. Flere år ville avgjøre det, og det ville også uendrede linjer: la dem stå tomme i DATE_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>The lines were watched for less than a year and a half, so a change cannot be told for certain from a turn of the seasons. Unchanged lines would settle it: leave them blank in DATE_FIELD.</source>
      <translation>Linjene ble fulgt i mindre enn halvannet år, så en endring kan ikke sikkert skilles fra årstidenes gang. Uendrede linjer ville avgjort det: la dem stå tomme i DATE_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>The unchanged lines have too few crossings to compare with.</source>
      <translation>De uendrede linjene har for få kryssinger til å sammenligne med.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Lines with no date changed too. Quote the ratio relative to them (rel_ratio).</source>
      <translation>Linjer uten dato endret seg også. Oppgi forholdet relativt til dem (rel_ratio).</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/findings.py" />
      <source>Rows with no date, which are taken as unchanged: {count:,}.</source>
      <translation>Rader uten dato, som regnes som uendret: {count}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/change/study.py" />
      <source>A change needs the times of the fixes. Name their column in TIME_FIELD.</source>
      <translation>En endring krever tidspunktene for posisjonene. Oppgi kolonnen i TIME_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/effects.py" />
      <source>no value of '{name}'</source>
      <translation>manglende verdi for '{name}'</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/effects.py" />
      <source>several lines met at once</source>
      <translation>flere linjer møtt samtidig</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/effects.py" />
      <source>easiest ({easiest}) against hardest ({hardest})</source>
      <translation>lettest ({easiest}) mot vanskeligst ({hardest})</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/effects.py" />
      <source>{comparison}; the effect bends, so see its curve</source>
      <translation>{comparison}; effekten bøyer av, så se kurven</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/effects.py" />
      <source>against the average</source>
      <translation>mot gjennomsnittet</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>The effect of '{name}' could not be measured.</source>
      <translation>Effekten av '{name}' kunne ikke måles.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>Permeability varies with '{name}' ({p}).</source>
      <translation>Permeabiliteten varierer med '{name}' ({p}).</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>No clear effect of '{name}' was found ({p}).</source>
      <translation>Det ble ikke funnet noen tydelig effekt av '{name}' ({p}).</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>The factor for {term} ({versus}) is {factor}.</source>
      <translation>Faktoren for {term} ({versus}) er {factor}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>'{name}' is empty for {count:,} of {total:,} fixes.</source>
      <translation>'{name}' er tom for {count} av {total} posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>'{name}' is empty for {count:,} of {total:,} lines.</source>
      <translation>'{name}' er tom for {count} av {total} linjer.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>Steps near the lines that were left out of the effects, for {reason}: {count:,}.</source>
      <translation>Steg nær linjene som ble utelatt fra effektene på grunn av {reason}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>There are too few crossings to measure the effect of '{names}': {count} could be counted, and at least {fewest} are needed. Add animals, time or lines.</source>
      <translation>Det er for få kryssinger til å måle effekten av '{names}': {count} kunne telles, og det trengs minst {fewest}. Legg til dyr, tid eller linjer.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>The effect of '{name}' rests on few animals ({count} on one side of a comparison). It describes them, and may be no more than how they happen to differ.</source>
      <translation>Effekten av '{name}' bygger på få dyr ({count} på den ene siden av en sammenligning). Den beskriver dem, og kan skyldes at de tilfeldigvis er ulike.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/findings.py" />
      <source>The effect of '{name}' rests on few lines ({count} on one side of a comparison). Anything else that sets those lines apart is counted in it.</source>
      <translation>Effekten av '{name}' bygger på få linjer ({count} på den ene siden av en sammenligning). Alt annet som skiller disse linjene ut, er regnet med i den.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>The covariate '{name}' could mean several things, and was taken from the {source}. To use another, rename that column.</source>
      <translation>Kovariaten '{name}' kan bety flere ting, og ble hentet fra {source}. Gi den kolonnen et nytt navn for å bruke en annen.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>fixes</source>
      <translation>posisjonene</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>barriers</source>
      <translation>barrierene</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>The covariate '{name}' is empty. Fill it in, or leave it out.</source>
      <translation>Kovariaten '{name}' er tom. Fyll den ut, eller utelat den.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>The covariate '{name}' holds text, such as '{word}', and has {count:,} different values. Make them all numbers, or group them into at most {most} classes.</source>
      <translation>Kovariaten '{name}' inneholder tekst, som '{word}', og har {count} ulike verdier. Gjør alle til tall, eller samle dem i høyst {most} klasser.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>The covariate '{name}' was taken as classes and not as numbers, since it holds '{word}'.</source>
      <translation>Kovariaten '{name}' ble lest som klasser og ikke som tall, siden den inneholder '{word}'.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/sources.py" />
      <source>There is no column '{name}' to use as a covariate. The fixes have: {columns}. The barriers have: {fields}. Built in are: {built_in}. Put ; between several names.</source>
      <translation>Det finnes ingen kolonne '{name}' å bruke som kovariat. Posisjonene har: {columns}. Barrierene har: {fields}. Innebygd er: {built_in}. Sett ; mellom flere navn.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>The covariate '{name}' is constant: it has the same value ({value}) for every step near the lines, so its effect cannot be measured. Leave it out.</source>
      <translation>Kovariaten '{name}' er konstant: den har samme verdi ({value}) for alle steg nær linjene, så effekten kan ikke måles. Utelat den.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>The covariate '{name}' is collinear with '{others}': near the lines they say the same, so their effects cannot be told apart. Leave one of them out.</source>
      <translation>Kovariaten '{name}' er kollineær med '{others}': nær linjene sier de det samme, så effektene kan ikke skilles. Utelat en av dem.</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>per unit; usual range {low} to {high}</source>
      <translation>per enhet; vanlig område {low} til {high}</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>against day</source>
      <translation>mot dag</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>1 against 0</source>
      <translation>1 mot 0</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>against {level}</source>
      <translation>mot {level}</translation>
    </message>
    <message>
      <location filename="../core/permeability/covariates/terms.py" />
      <source>The steps near the lines cover less than half of the cycle of '{name}', so it cannot be fitted. Leave it out, or use a column that names the periods.</source>
      <translation>Stegene nær linjene dekker mindre enn halve syklusen til '{name}', så den kan ikke tilpasses. Utelat den, eller bruk en kolonne som navngir periodene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/groups.py" />
      <source>The groups were not compared: that needs 2 to {most} of them near the lines.</source>
      <translation>Gruppene ble ikke sammenlignet: det krever 2 til {most} grupper nær linjene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/regression/words.py" />
      <source>unknown</source>
      <translation>ukjent</translation>
    </message>
    <message>
      <location filename="../core/permeability/regression/words.py" />
      <source>at least {low}</source>
      <translation>minst {low}</translation>
    </message>
    <message>
      <location filename="../core/permeability/regression/words.py" />
      <source>{value} (at least {low})</source>
      <translation>{value} (minst {low})</translation>
    </message>
    <message>
      <location filename="../core/permeability/regression/words.py" />
      <source>{value} ({low} to {high})</source>
      <translation>{value} ({low} til {high})</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/grid.py" />
      <source>A CELL_SIZE of {cell:g} m cannot show lines in an area of {width:,.0f} by {height:,.0f} m. Give it in metres, such as {usual:g}, or leave it blank.</source>
      <translation>En CELL_SIZE på {cell:g} m kan ikke vise linjer i et område på {width:.0f} ganger {height:.0f} m. Oppgi den i meter, for eksempel {usual:g}, eller la den stå tom.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/grid.py" />
      <source>A CELL_SIZE of {cell:g} m makes too many cells in an area of {width:,.0f} by {height:,.0f} m; the limit is {most:,}. Give it in metres, such as {usual:g}, or choose a smaller EXTENT.</source>
      <translation>En CELL_SIZE på {cell:g} m gir for mange celler i et område på {width:.0f} ganger {height:.0f} m; grensen er {most}. Oppgi den i meter, for eksempel {usual:g}, eller velg et mindre EXTENT.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/grid.py" />
      <source>BASE has {cells:,} cells, and the limit is {most:,}. Clip it to the study area, or give it larger cells.</source>
      <translation>BASE har {cells} celler, og grensen er {most}. Klipp det til studieområdet, eller gi det større celler.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/ground.py" />
      <source>BASE must hold resistances above 0, but it is empty or has negative values. If one of them stands for no data, set it as the raster's no-data value.</source>
      <translation>BASE må inneholde motstand over 0, men er tomt eller har negative verdier. Hvis en av dem står for manglende data, må den settes som rasterets nodata-verdi.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/ground.py" />
      <source>Cells of BASE with a resistance of 0: {count:,}. They were given {least}, since Circuitscape and Omniscape refuse a raster with zeros, and no line would resist there. If 0 stands for no data, set it as the raster's no-data value.</source>
      <translation>Celler i BASE med motstand 0: {count}. De fikk verdien {least}, siden Circuitscape og Omniscape avviser et raster med nuller, og ingen linje ville gitt motstand der. Hvis 0 står for manglende data, må den settes som rasterets nodata-verdi.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/ground.py" />
      <source>In BASE, {values} was taken as a placeholder for no data. Cells: {count:,}.</source>
      <translation>I BASE ble {values} tolket som en kode for manglende data. Celler: {count}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/ground.py" />
      <source>In BASE, {values} was used as a resistance. If it is a placeholder for no data, set it as the raster's no-data value.</source>
      <translation>I BASE ble {values} brukt som motstand. Hvis det er en kode for manglende data, må den settes som rasterets nodata-verdi.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>METHOD must be 0 for circuits or 1 for least-cost paths.</source>
      <translation>METHOD må være 0 for kretser eller 1 for minstekostnadsruter.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>BARRIERS has no lines. Give it a layer of measured lines.</source>
      <translation>BARRIERS har ingen linjer. Oppgi et lag med målte linjer.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>The raster has the grid of BASE, so CELL_SIZE and EXTENT were not used.</source>
      <translation>Rasteret har rutenettet til BASE, så CELL_SIZE og EXTENT ble ikke brukt.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>No measured line lies within the raster. Check EXTENT or BASE, and their CRS.</source>
      <translation>Ingen målt linje ligger innenfor rasteret. Kontroller EXTENT eller BASE, og koordinatsystemet deres.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>The raster has {columns:,} by {rows:,} cells of {cell} m.</source>
      <translation>Rasteret har {columns} ganger {rows} celler på {cell} m.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>In Circuitscape or Omniscape, read it as resistances, with eight neighbours and averaged conductances. Do not resample it: the lines would leak.</source>
      <translation>Les det som motstand i Circuitscape eller Omniscape, med åtte naboer og gjennomsnitt av ledningsevne. Ikke resample det: da lekker linjene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>It is for tools that average the costs of neighbouring cells. Do not resample it, or allow the knight's move: the lines would leak.</source>
      <translation>Det er for verktøy som bruker gjennomsnittet av kostnaden i naboceller. Ikke resample det, og ikke tillat springertrekk: da lekker linjene.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/raster.py" />
      <source>Gaps between lines that are narrower than {cells} cells, and may have closed: {count:,}. Cells of {size} m would keep half of them open, or more.</source>
      <translation>Åpninger mellom linjer som er smalere enn {cells} celler og kan ha blitt lukket: {count}. Celler på {size} m ville holdt minst halvparten av dem åpne.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>DEFAULT_PERM must be 0 or more per km, or blank.</source>
      <translation>DEFAULT_PERM må være 0 eller mer per km, eller stå tom.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>BARRIERS has no field '{name}'. Give the lines from Measure permeability or Find barriers, or set PERM_FIELD to one of: {fields}.</source>
      <translation>BARRIERS har ikke feltet '{name}'. Oppgi linjene fra Mål permeabilitet eller Finn barrierer, eller sett PERM_FIELD til ett av: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>Lines with a permeability: {measured:,}. Walls, which become no-data: {walls:,}. With no measurable effect, and so left open: {harmless:,}.</source>
      <translation>Linjer med permeabilitet: {measured}. Vegger, som blir nodata: {walls}. Uten målbar effekt, og derfor åpne: {harmless}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>The field '{name}' holds '{text}'. A permeability is a number of 0 or more per km; leave it blank where it is unknown, or choose another PERM_FIELD.</source>
      <translation>Feltet '{name}' inneholder '{text}'. En permeabilitet er et tall på 0 eller mer per km; la den stå tom der den er ukjent, eller velg et annet PERM_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>No line has an estimate, so the raster shows no barrier at all. Measure longer stretches, or give DEFAULT_PERM.</source>
      <translation>Ingen linje har et estimat, så rasteret viser ingen barrierer. Mål lengre strekninger, eller oppgi DEFAULT_PERM.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>Lines with no estimate were left out, so the raster has open ground there: {count:,} of {total:,}. They may well be barriers. To fill them in, set DEFAULT_PERM, for instance to the pooled permeability.</source>
      <translation>Linjer uten estimat ble utelatt, så rasteret har åpent terreng der: {count} av {total}. De kan godt være barrierer. Fyll dem inn ved å sette DEFAULT_PERM, for eksempel til den samlede permeabiliteten.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>Lines with no estimate were given {default:g} per km: {count:,} of {total:,}.</source>
      <translation>Linjer uten estimat fikk {default:g} per km: {count} av {total}.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>A line that was never crossed becomes a wall, though it may only be tight. To see how much that matters, make a second raster with PERM_FIELD=perm_hi.</source>
      <translation>En linje som aldri ble krysset, blir en vegg, selv om den kanskje bare er tett. Lag et nytt raster med PERM_FIELD=perm_hi for å se hvor mye det betyr.</translation>
    </message>
    <message>
      <location filename="../core/permeability/resistance/rates.py" />
      <source>The lines have a row for each group, and the tightest was used. Filter the layer on 'grp' to make a raster for one group.</source>
      <translation>Linjene har én rad for hver gruppe, og den tetteste ble brukt. Filtrer laget på 'grp' for å lage et raster for én gruppe.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/cover.py" />
      <source>{near} to {far}</source>
      <translation>{near} til {far}</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/cover.py" />
      <source>class {code}</source>
      <translation>klasse {code}</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/cover.py" />
      <source>LAND_COVER holds measurements, and not classes. Choose a raster with a whole number for each class, such as CORINE or WorldCover. Heights go in DEM.</source>
      <translation>LAND_COVER inneholder målinger, ikke klasser. Velg et raster med et heltall for hver klasse, som CORINE eller WorldCover. Høyder hører til i DEM.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>There are no lines to explain. Give BARRIERS a layer of lines.</source>
      <translation>Det er ingen linjer å forklare. Gi BARRIERS et lag med linjer.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>REACH must be between {least:,.0f} and 100,000 m for these lines, or blank.</source>
      <translation>REACH må være mellom {least:.0f} og 100 000 m for disse linjene, eller tom.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>A cause may lie up to {reach:g} m from a line.</source>
      <translation>En årsak kan ligge inntil {reach:g} m fra en linje.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>Give KNOWN, DEM or LAND_COVER: without any, every stretch is unexplained.</source>
      <translation>Oppgi KNOWN, DEM eller LAND_COVER: uten noen av dem blir alle strekninger uforklarte.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>{name} has no data along the lines. Check that it covers the study area, and that both layers have the right CRS.</source>
      <translation>{name} har ingen data langs linjene. Kontroller at det dekker studieområdet, og at begge lag har riktig koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>{name} has no data along {share:.0%} of the lines, and explains nothing there.</source>
      <translation>{name} mangler data langs {share:.0%} av linjene, og forklarer ingenting der.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>; also </source>
      <translation>; også </translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>Reviews kept from before: {count:,}.</source>
      <translation>Vurderinger beholdt fra før: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/explaining.py" />
      <source>Reviewed stretches that lie on none of these lines, or under another review: {count:,}. They are kept as they were, with no line number.</source>
      <translation>Vurderte strekninger som ikke ligger på noen av disse linjene, eller som ligger under en annen vurdering: {count}. De beholdes som de var, uten linjenummer.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/known.py" />
      <source>The known layer '{name}' holds points. Choose layers of lines or polygons.</source>
      <translation>Det kjente laget «{name}» inneholder punkter. Velg lag med linjer eller polygoner.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/known.py" />
      <source>Left out of '{name}' as tunnels, or as not built: {count:,}.</source>
      <translation>Utelatt fra «{name}» som tunneler, eller som ikke bygd: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/known.py" />
      <source>The known layer '{name}' has no line near the barriers. Check that it is of the same area, and has the right CRS.</source>
      <translation>Det kjente laget «{name}» har ingen linje nær barrierene. Kontroller at det gjelder samme område, og har riktig koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>railway</source>
      <translation>jernbane</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>motorway</source>
      <translation>motorvei</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>main road</source>
      <translation>hovedvei</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>road</source>
      <translation>vei</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>street</source>
      <translation>gate</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>service road</source>
      <translation>adkomstvei</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>river</source>
      <translation>elv</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>stream</source>
      <translation>bekk</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/tags.py" />
      <source>fence</source>
      <translation>gjerde</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/terrain.py" />
      <source>cliff of {degrees:.0f}°</source>
      <translation>stup på {degrees:.0f}°</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/terrain.py" />
      <source>steep slope of {degrees:.0f}°</source>
      <translation>bratt skråning på {degrees:.0f}°</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>{cause}, on the line</source>
      <translation>{cause}, på linjen</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>{cause}, {metres:.0f} m away</source>
      <translation>{cause}, {metres:.0f} m unna</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>east</source>
      <translation>øst</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>north-east</source>
      <translation>nordøst</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>north</source>
      <translation>nord</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>north-west</source>
      <translation>nordvest</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>west</source>
      <translation>vest</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>south-west</source>
      <translation>sørvest</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>south</source>
      <translation>sør</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>south-east</source>
      <translation>sørøst</translation>
    </message>
    <message>
      <location filename="../core/planning/causes/words.py" />
      <source>{cause}, {metres:.0f} m to the {side}</source>
      <translation>{cause}, {metres:.0f} m mot {side}</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>{collars}-collar study of one month, with a fix every {hours:g} h</source>
      <translation>en studie med {collars} halsbånd i én måned og {hours:g} t mellom posisjonene</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>{collars}-collar study of {months:g} months, with a fix every {hours:g} h</source>
      <translation>en studie med {collars} halsbånd i {months:g} måneder og {hours:g} t mellom posisjonene</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>over 99%</source>
      <translation>over 99 %</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>under 1%</source>
      <translation>under 1 %</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The line stops nothing, so these are the chances of a false alarm: {chance} on average for Measure permeability, which allows 2.5%.</source>
      <translation>Linjen stanser ingenting, så dette er sjansene for falsk alarm: {chance} i gjennomsnitt for Mål permeabilitet, som tillater 2,5 %.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>No design here has an 80% chance to confirm a barrier that stops {blocked:.0%} of crossings. The best is the {design}: {p_confirm} (± {confirm_se:.0%}).</source>
      <translation>Ingen av oppleggene har 80 % sjanse for å bekrefte en barriere som stanser {blocked:.0%} av kryssingene. Det beste er {design}: {p_confirm} (± {confirm_se:.0%}).</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The smallest design with an 80% chance to confirm a barrier that stops {blocked:.0%} of crossings is the {design}: {p_confirm} (± {confirm_se:.0%}).</source>
      <translation>Det minste opplegget med 80 % sjanse for å bekrefte en barriere som stanser {blocked:.0%} av kryssingene, er {design}: {p_confirm} (± {confirm_se:.0%}).</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>To find the barrier with no map takes the {design}: {p_find} (± {find_se:.0%}).</source>
      <translation>Å finne barrieren uten kart krever {design}: {p_find} (± {find_se:.0%}).</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>No design here has an 80% chance to find the barrier with no map. The best is the {design}: {p_find} (± {find_se:.0%}).</source>
      <translation>Ingen av oppleggene har 80 % sjanse for å finne barrieren uten kart. Det beste er {design}: {p_find} (± {find_se:.0%}).</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>No design here is in doubt, so collars and fixes cannot be compared.</source>
      <translation>Ingen av oppleggene er tvilstilfeller, så halsbånd og posisjoner kan ikke sammenlignes.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>Twice the collars turn an even chance to confirm into {chance}.</source>
      <translation>Dobbelt så mange halsbånd øker sjansen for å bekrefte fra 50 % til {chance}.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>Twice the months turn an even chance into {chance}.</source>
      <translation>Dobbelt så mange måneder øker sjansen fra 50 % til {chance}.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>Twice the fixes a day turn an even chance into {chance}.</source>
      <translation>Dobbelt så mange posisjoner per døgn endrer sjansen fra 50 % til {chance}.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>To compare collars with fixes, give two or more COLLARS, and HOURS that the pilot can show.</source>
      <translation>For å sammenligne halsbånd med posisjoner, oppgi to eller flere COLLARS, og HOURS som piloten kan vise.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>These runs cannot tell whether more collars or more fixes help more.</source>
      <translation>Disse kjøringene kan ikke avgjøre om flere halsbånd eller flere posisjoner hjelper mest.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>More collars help more than more fixes.</source>
      <translation>Flere halsbånd hjelper mer enn flere posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>More fixes help more than more collars.</source>
      <translation>Flere posisjoner hjelper mer enn flere halsbånd.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>With no pilot, the animals are all alike and wander at random about a home. Real ones differ and keep to trails, so take this as a rough and hopeful guide.</source>
      <translation>Uten pilot er alle dyrene like og vandrer tilfeldig rundt et hjemsted. Virkelige dyr er ulike og følger stier, så les dette som en grov og optimistisk pekepinn.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>A pilot of one or two animals cannot show how animals differ, and this has {count}. Every new animal moves like them, so the chances may be far off.</source>
      <translation>En pilot med ett eller to dyr kan ikke vise hvor ulike dyrene er, og denne har {count}. Alle nye dyr beveger seg som dem, så sjansene kan være helt feil.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The pilot has only {count} animals. Others may meet the lines half or twice as often, and the errors given do not include that. Allow a margin.</source>
      <translation>Piloten har bare {count} dyr. Andre kan møte linjene halvparten eller dobbelt så ofte, og det er ikke med i de oppgitte feilene. Legg inn en margin.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The pilot lives far from BARRIERS, so new animals were given ranges along the lines. If both are of the same area, check their CRS.</source>
      <translation>Pilotdyrene lever langt fra BARRIERS, så de nye dyrene fikk leveområder langs linjene. Hvis begge er fra samme område, kontroller koordinatsystemene.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>Of the pilot's {animals} animals, {beside} came beside the lines. New animals live about where the pilot's did, so collars put on near the lines would do better.</source>
      <translation>Av pilotens {animals} dyr kom {beside} inntil linjene. Nye dyr lever omtrent der pilotdyrene levde, så halsbånd satt på nær linjene ville gi bedre resultat.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The tracks have a fix every {hours:.2g} h, and cannot show finer movement. Designs with faster fixes are given the results of that interval, and marked in 'beyond'.</source>
      <translation>Sporene har {hours:.2g} t mellom posisjonene og kan ikke vise finere bevegelser. Opplegg med tettere posisjoner får resultatene for det intervallet, og er merket i 'beyond'.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>The pilot's tracks last about {months} months. Longer designs repeat them, so they know nothing of other seasons or of new ground. They are marked in 'beyond'.</source>
      <translation>Pilotens spor varer om lag {months} måneder. Lengre opplegg gjentar dem, og vet derfor ingenting om andre årstider eller nye områder. De er merket i 'beyond'.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>Most animals would never meet the lines. Collar animals that live beside them, or clip BARRIERS to where the animals are.</source>
      <translation>De fleste dyrene ville aldri møte linjene. Merk dyr som lever ved dem, eller klipp BARRIERS til der dyrene er.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>We chose the sample size by simulation with Track Barriers {version}. Animals were made by resampling pilot GPS tracks (number of animals: {animals}), turned and shifted at random, which keeps their real steps, rests and ranges.</source>
      <translation>Vi valgte utvalgsstørrelsen ved simulering med Track Barriers {version}. Dyrene ble laget ved å trekke fra GPS-spor i en pilotstudie (antall dyr: {animals}), som ble dreid og forskjøvet tilfeldig, slik at de virkelige stegene, hvilene og leveområdene ble bevart.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>We chose the sample size by simulation with Track Barriers {version}. Lacking pilot data, we simulated random walks about a home, from the daily distance and range size.</source>
      <translation>Vi valgte utvalgsstørrelsen ved simulering med Track Barriers {version}. I mangel av pilotdata simulerte vi tilfeldige vandringer rundt et hjemsted, ut fra daglig distanse og størrelsen på leveområdet.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>A barrier along the mapped lines turned back {blocked:.0%} of the steps that met it.</source>
      <translation>En barriere langs de kartlagte linjene snudde {blocked:.0%} av stegene som møtte den.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>A straight barrier of {km} km turned back {blocked:.0%} of the steps that met it.</source>
      <translation>En rett barriere på {km} km snudde {blocked:.0%} av stegene som møtte den.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>From {runs:,} simulated studies, we estimate that the {design} (about {fixes:,} fixes) has a power of {p_confirm} to confirm it (Monte Carlo standard error {confirm_se:.0%}), at a one-sided level of 2.5%, and would give a verdict on {settled:.0%} of its stretches.</source>
      <translation>Ut fra {runs} simulerte studier anslår vi at {design} (om lag {fixes} posisjoner) har en teststyrke på {p_confirm} til å bekrefte den (Monte Carlo-standardfeil {confirm_se:.0%}), med et ensidig nivå på 2,5 %, og ville gi en konklusjon for {settled:.0%} av strekningene.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>This assumes that the collared animals move independently, and that every collar works throughout.</source>
      <translation>Dette forutsetter at de merkede dyrene beveger seg uavhengig av hverandre, og at alle halsbånd virker hele tiden.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/findings.py" />
      <source>This design goes beyond the pilot's duration or fix rate, and is extrapolated.</source>
      <translation>Dette opplegget går ut over pilotens varighet eller posisjonsfrekvens, og er ekstrapolert.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/forecasting.py" />
      <source>There is a pilot, so DAILY_DISTANCE and RANGE_SIZE are not used.</source>
      <translation>Det finnes en pilot, så DAILY_DISTANCE og RANGE_SIZE brukes ikke.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/forecasting.py" />
      <source>The grid is too large: its {count:,} designs would take about {minutes:,.0f} minutes, and the largest needs {fixes:,.0f} simulated fixes. The limits are {limit} minutes and {most:,} fixes. Lower the largest COLLARS or MONTHS, leave REPLICATES blank, or clip BARRIERS to the study area.</source>
      <translation>Rutenettet er for stort: de {count} oppleggene ville ta om lag {minutes:.0f} minutter, og det største trenger {fixes:.0f} simulerte posisjoner. Grensene er {limit} minutter og {most} posisjoner. Senk største COLLARS eller MONTHS, la REPLICATES stå tomt, eller klipp BARRIERS til studieområdet.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/forecasting.py" />
      <source>BLOCKED is a share, from 0 for open ground to 1 for a wall. For 80%, give 0.8.</source>
      <translation>BLOCKED er en andel, fra 0 for åpent terreng til 1 for en vegg. For 80 %, oppgi 0.8.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/forecasting.py" />
      <source>REPLICATES must be a whole number from 2 to 10,000, or blank.</source>
      <translation>REPLICATES må være et helt tall fra 2 til 10 000, eller tomt.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/forecasting.py" />
      <source>The random seed (SEED) must be a whole number, 0 or more.</source>
      <translation>Startverdien (SEED) må være et heltall, 0 eller mer.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/grid.py" />
      <source>COLLARS must be whole numbers, such as 5;10;20.</source>
      <translation>COLLARS må være hele tall, for eksempel 5;10;20.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/grid.py" />
      <source>The grid is too large: it has {count:,} designs, and the limit is {most:,}. Give fewer values for COLLARS, MONTHS and HOURS; three to five of each draw the curves.</source>
      <translation>Rutenettet er for stort: det har {count} opplegg, og grensen er {most}. Oppgi færre verdier for COLLARS, MONTHS og HOURS; tre til fem av hver er nok til kurvene.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/grid.py" />
      <source>{name} holds '{word}'. Give numbers above 0 joined by semicolons, with a point for decimals, such as 2;4;12.</source>
      <translation>{name} inneholder '{word}'. Oppgi tall over 0 skilt med semikolon, med punktum som desimaltegn, for eksempel 2;4;12.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/scene.py" />
      <source>The pilot's fixes have no times, which a plan needs. Name the column (TIME_FIELD).</source>
      <translation>Pilotens posisjoner har ingen tider, og det trenger en plan. Oppgi kolonnen (TIME_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/planning/design/scene.py" />
      <source>The pilot is too small to show how animals move: it has {steps:,} steps of {hours:.2g} h that cover any ground. Add tracks, or leave INPUT blank and give DAILY_DISTANCE and RANGE_SIZE.</source>
      <translation>Piloten er for liten til å vise hvordan dyrene beveger seg: den har {steps} steg på {hours:.2g} t med forflytning. Legg til spor, eller la INPUT stå tomt og oppgi DAILY_DISTANCE og RANGE_SIZE.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/scene.py" />
      <source>Lines left out for lying far from the pilot, or having no length: {count:,}.</source>
      <translation>Linjer utelatt fordi de ligger langt fra piloten eller er uten lengde: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/stand_in.py" />
      <source>Give a pilot as INPUT: a few tracks of this or a like population. With no pilot, give both DAILY_DISTANCE and RANGE_SIZE, above 0.</source>
      <translation>Oppgi en pilot som INPUT: noen få spor fra denne eller en lignende bestand. Uten pilot må du oppgi både DAILY_DISTANCE og RANGE_SIZE, over 0.</translation>
    </message>
    <message>
      <location filename="../core/planning/design/stand_in.py" />
      <source>An animal that walks {km:,.1f} km a day would cross a range of {area:g} km² from one hourly fix to the next. Check that DAILY_DISTANCE is in metres and RANGE_SIZE in km², or give a pilot with faster fixes.</source>
      <translation>Et dyr som går {km:.1f} km i døgnet, ville krysse et leveområde på {area:g} km² fra én times posisjon til den neste. Kontroller at DAILY_DISTANCE er i meter og RANGE_SIZE i km², eller oppgi en pilot med tettere posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>FALSE_ALARM must be between 0.005 and 0.5. The usual value is 0.05.</source>
      <translation>FALSE_ALARM må være mellom 0,005 og 0,5. Vanlig verdi er 0,05.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>No barrier lies near the tracks. Check that both layers have the right CRS.</source>
      <translation>Ingen barriere ligger nær sporene. Kontroller at begge lag har riktig koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>The step scale is {scale:,.0f} m, and GPS_ERROR={error:g} m. Animals got through {count:,} times, from {depth:,.0f} m on one side to as far on the other. Left out, as they may have gone round the end of a line: {ends:,} more.</source>
      <translation>Stegskalaen er {scale:.0f} m, og GPS_ERROR={error:g} m. Dyrene kom gjennom {count} ganger, fra {depth:.0f} m på den ene siden til like langt på den andre. Utelatt fordi de kan ha gått rundt enden av en linje: {ends} til.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>Crossing places found: {count:,}.</source>
      <translation>Kryssingssteder funnet: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>No crossing place was found: animals got through too seldom to show one, or as evenly as their traffic explains.</source>
      <translation>Ingen kryssingssteder ble funnet: dyrene kom for sjelden gjennom til å vise noe, eller så jevnt som trafikken tilsier.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>Structures used more than chance would give: {used:,} of {total:,}. Places that are on no list: {unlisted:,}.</source>
      <translation>Passasjer som brukes mer enn tilfeldig: {used} av {total}. Steder som ikke står på noen liste: {unlisted}.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>Structures not judged, as no barrier lies within a step scale: {count:,}.</source>
      <translation>Passasjer som ikke er vurdert, fordi ingen barriere ligger innenfor én stegskala: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>Structures too close together to tell which of them is used: {count:,}.</source>
      <translation>Passasjer som ligger for tett til å si hvilken som brukes: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/places/finding.py" />
      <source>Places that only one animal used, and that may be its own habit: {count:,}.</source>
      <translation>Steder som bare ett dyr brukte, og som kan være dets egen vane: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>BUDGET must be above zero. Leave it blank to list the best ten stretches.</source>
      <translation>BUDGET må være over null. La det stå tomt for å få de ti beste strekningene.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>COST_PER_KM must be above zero, or blank.</source>
      <translation>COST_PER_KM må være over null, eller tom.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>A budget needs costs. Give COST_PER_KM, or a COST_FIELD with the cost of each stretch. With a COST_PER_KM of 1, the budget is in km.</source>
      <translation>Et budsjett trenger kostnader. Oppgi COST_PER_KM, eller et COST_FIELD med kostnaden for hver strekning. Med COST_PER_KM lik 1 er budsjettet i km.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>Stretches with no cost in '{field}', which are charged by the km: {count:,}.</source>
      <translation>Strekninger uten kostnad i «{field}», som prises per km: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>No ranked stretch has a cost in '{field}'. Fill it in, or give COST_PER_KM.</source>
      <translation>Ingen rangert strekning har en kostnad i «{field}». Fyll det ut, eller oppgi COST_PER_KM.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>Ranked stretches that cannot be bought, as they have no cost in '{field}': {count:,} ({numbers}). Fill it in, or give COST_PER_KM too.</source>
      <translation>Rangerte strekninger som ikke kan velges, fordi de mangler kostnad i «{field}»: {count} ({numbers}). Fyll det ut, eller oppgi COST_PER_KM også.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>The cost field '{field}' holds '{value}'. A cost must be a plain number, 0 or more, or blank.</source>
      <translation>Kostnadsfeltet «{field}» inneholder «{value}». En kostnad må være et rent tall, 0 eller mer, eller tom.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/costs.py" />
      <source>The stretches of each line all have the same cost in '{field}', and each is charged it in full. If that is the cost of the whole line, divide it among them.</source>
      <translation>Strekningene i hver linje har alle samme kostnad i «{field}», og hver belastes fullt ut. Er det kostnaden for hele linjen, må du fordele den på dem.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>PAIR_DISTANCE must be 0 to {most:,.0f} m, and DETOUR and INSPECT 0 or more.</source>
      <translation>PAIR_DISTANCE må være 0 til {most:.0f} m, og DETOUR og INSPECT 0 eller mer.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>Parallel lines within {beside:,.0f} m must both be opened. Animals are taken to walk {detour:,.0f} m to an opening.</source>
      <translation>Parallelle linjer innenfor {beside:.0f} m må åpnes begge to. Dyrene antas å gå {detour:.0f} m til en åpning.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>Stretches to open: {count:,}, {km:,.1f} km in all. They should give back about {gain:,.1f} crossings per animal and year.</source>
      <translation>Strekninger å åpne: {count}, til sammen {km:.1f} km. De ventes å gi tilbake om lag {gain:.1f} kryssinger per dyr og år.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>No stretch is ranked as a barrier, so there is nothing to open yet.</source>
      <translation>Ingen strekning er rangert som barriere, så det er ingenting å åpne ennå.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>Nothing can be opened for this budget. The cheapest ranked stretch costs {cost}, and more if a line beside it must be opened too.</source>
      <translation>Ingenting kan åpnes for dette budsjettet. Den billigste rangerte strekningen koster {cost}, og mer hvis en linje ved siden av også må åpnes.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>They cost {cost} of the budget of {budget}.</source>
      <translation>De koster {cost} av budsjettet på {budget}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>Stretches to inspect: {count:,}.</source>
      <translation>Strekninger å befare: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/planning.py" />
      <source>Stretches to open that are not confirmed barriers: {count:,}. Look at them on the ground before you spend on them.</source>
      <translation>Strekninger å åpne som ikke er bekreftede barrierer: {count}. Se på dem i terrenget før du bruker penger på dem.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/ranking.py" />
      <source>There are no stretches to plan for. Give BARRIERS a ranked layer.</source>
      <translation>Det er ingen strekninger å planlegge for. Gi BARRIERS et rangert lag.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/ranking.py" />
      <source>BARRIERS is not ranked: it lacks the fields 'rank', 'prevented' or 'prev_hi'. Run Classify encounters on it first, and choose its ranked barriers.</source>
      <translation>BARRIERS er ikke rangert: det mangler feltene «rank», «prevented» eller «prev_hi». Kjør Klassifiser møter på det først, og velg de rangerte barrierene derfra.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/ranking.py" />
      <source>The ranking has {count:,} groups, which get equal weight. To plan for one of them, filter the layer first.</source>
      <translation>Rangeringen har {count} grupper, som får lik vekt. Filtrer laget først for å planlegge for én av dem.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/ranking.py" />
      <source>Ranked rows that give no gain, as their 'prevented' is blank: {count:,}.</source>
      <translation>Rangerte rader som ikke gir noen gevinst, fordi «prevented» er tomt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/ranking.py" />
      <source>The field '{name}' of the ranking holds text. Use the layer as Classify encounters made it.</source>
      <translation>Feltet «{name}» i rangeringen inneholder tekst. Bruk laget slik Klassifiser møter laget det.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/visits.py" />
      <source>Encounters left out of the months for having no time: {count:,}.</source>
      <translation>Møter utelatt fra månedene fordi de mangler tid: {count}.</translation>
    </message>
    <message>
      <location filename="../core/planning/work/visits.py" />
      <source>ENCOUNTERS does not belong to this ranking. Choose the encounters from the same run of Classify encounters, or leave it blank.</source>
      <translation>ENCOUNTERS hører ikke til denne rangeringen. Velg møtene fra samme kjøring av Klassifiser møter, eller la det stå tomt.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/cleaning.py" />
      <source>{name} holds points. Choose a layer of lines or polygons.</source>
      <translation>{name} inneholder punkter. Velg et lag med linjer eller polygoner.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/cleaning.py" />
      <source>The barriers are the outlines of polygons. Left is inside, and right is outside.</source>
      <translation>Barrierene er omriss av polygoner. Venstre er innenfor, og høyre er utenfor.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/cleaning.py" />
      <source>Rows left out because their 'review' is rejected: {count:,} of {total:,}.</source>
      <translation>Rader utelatt fordi «review» er rejected: {count} av {total}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/cleaning.py" />
      <source>Edges that two outlines share, each now a row of its own: {count:,}.</source>
      <translation>Kanter som to omriss deler, og som nå er hver sin rad: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/cleaning.py" />
      <source>The centre lines are up to {most:,.0f} m wide. Where one width must serve the whole layer and none is given, it is {usual:,.0f} m.</source>
      <translation>Midtlinjene er opptil {most:.0f} m brede. Der én bredde må gjelde hele laget og ingen er oppgitt, er den {usual:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: narrow polygons were taken for roads or rivers, and became {km} km of centre lines. Rows: {rows}.</source>
      <translation>{name}: smale polygoner ble tolket som veier eller elver, og ble til {km} km midtlinjer. Rader: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: for {km} km a line doubles back along itself, or along one with the same ends. The two were counted as one barrier. Rows: {rows}.</source>
      <translation>{name}: over {km} km går en linje tilbake langs seg selv, eller langs en med de samme endene. De to ble regnet som én barriere. Rader: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: {km} km of line is drawn twice or is a shared edge. It was counted once, with the fields of the row named first. Rows: {rows}.</source>
      <translation>{name}: {km} km linje er tegnet to ganger eller er en felles kant. Den ble regnet én gang, med feltene til raden som er nevnt først. Rader: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: {km} km of line is drawn twice or doubles back. It was used as drawn, so crossings there may be miscounted. Rows: {rows}.</source>
      <translation>{name}: {km} km linje er tegnet to ganger eller går tilbake langs seg selv. Den ble brukt slik den er tegnet, så kryssinger der kan være telt feil. Rader: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: for {km} km two lines are too close together for the steps to tell apart. They were kept as two, so a step over both counts twice, and they may get no permeability. If they are one barrier, such as two carriageways, keep only one of them. Rows: {rows}.</source>
      <translation>{name}: over {km} km ligger to linjer for tett til at stegene kan skille dem. De ble beholdt som to, så et steg over begge teller to ganger, og de får kanskje ingen permeabilitet. Hvis de er én barriere, som to kjørebaner, bør du beholde bare den ene. Rader: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>{name}: rows that lie wholly along others, and get no result of their own: {count:,} ({rows}).</source>
      <translation>{name}: rader som ligger helt langs andre og ikke får noe eget resultat: {count} ({rows}).</translation>
    </message>
    <message>
      <location filename="../core/reading/barriers/wording.py" />
      <source>and {count:,} more</source>
      <translation>og {count} til</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>Dates that were 1024 weeks off, because the GPS week number rolled over, were put right: {count:,}, such as {example}.</source>
      <translation>Datoer som var 1024 uker feil fordi GPS-ukenummeret rullet rundt, ble rettet: {count}, for eksempel {example}.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>Fixes dated far from the rest of their track, as when a collar's clock is wrong: {count:,}, such as {example}.</source>
      <translation>Posisjoner med dato langt fra resten av sporet, som når klokka i halsbåndet går feil: {count}, for eksempel {example}.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>stray dates</source>
      <translation>avvikende datoer</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>duplicates</source>
      <translation>duplikater</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>Fixes too far from their track for the animal to have been there, such as failed fixes or tests before deployment: {count:,}. The first is {example}.</source>
      <translation>Posisjoner så langt fra sporet at dyret ikke kan ha vært der, som mislykkede posisjoner eller tester før merking: {count}. Den første er {example}.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>impossible spikes</source>
      <translation>umulige hopp</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>impossible jumps</source>
      <translation>umulige forflytninger</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/clean.py" />
      <source>too far away to be mapped</source>
      <translation>for langt unna til å kartfestes</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/namesakes.py" />
      <source>Names that occur in several studies or species, such as '{name}': {count:,}. They were taken for different animals, and have the study after them.</source>
      <translation>Navn som finnes i flere studier eller arter, for eksempel '{name}': {count}. De ble regnet som ulike dyr, og har studien etter navnet.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/namesakes.py" />
      <source>Names that several files give to fixes in different places at the same time, such as '{name}': {count:,}. Each file was taken for another animal.</source>
      <translation>Navn som flere filer gir til posisjoner på ulike steder samtidig, for eksempel '{name}': {count}. Hver fil ble regnet som et eget dyr.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/namesakes.py" />
      <source>Spellings that differ only in capitals or spaces were taken for one animal: {spellings}. If they are several, give them other names.</source>
      <translation>Skrivemåter som bare skiller seg i store bokstaver eller mellomrom, ble regnet som ett dyr: {spellings}. Hvis de er flere, må de få andre navn.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/namesakes.py" />
      <source>Spellings that differ only in capitals or spaces were kept as different animals, since they are in different places at the same time: {spellings}.</source>
      <translation>Skrivemåter som bare skiller seg i store bokstaver eller mellomrom, ble beholdt som ulike dyr, siden de er på ulike steder til samme tid: {spellings}.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/plausibility.py" />
      <source>{count:,} of {fixes:,} fixes have the same animal and time as another but a different position. Either the column that tells the animals apart was not recognised (name it in ID_FIELD), or the times are incomplete (check TIME_FIELD).</source>
      <translation>{count} av {fixes} posisjoner har samme dyr og tid som en annen, men et annet sted. Enten ble ikke kolonnen som skiller dyrene gjenkjent (oppgi den i ID_FIELD), eller så er tidene ufullstendige (kontroller TIME_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/plausibility.py" />
      <source>The coordinates have no coordinate reference system, and as degrees they would mean impossible speeds. Set TRACK_CRS to the CRS they were recorded in.</source>
      <translation>Koordinatene har ikke noe koordinatreferansesystem, og som grader ville de gi umulige hastigheter. Sett TRACK_CRS til det KRS-et de ble registrert i.</translation>
    </message>
    <message>
      <location filename="../core/reading/cleaning/plausibility.py" />
      <source>The coordinates have no coordinate reference system, and were taken as longitude and latitude. If they are not, set TRACK_CRS.</source>
      <translation>Koordinatene har ikke noe koordinatreferansesystem, og ble tolket som lengde- og breddegrad. Er de ikke det, angi TRACK_CRS.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/coordinates.py" />
      <source>The tracks must be points, one for each GPS fix, but these are lines or polygons. Choose the layer of fixes that they were drawn from, or the collar's own table.</source>
      <translation>Sporene må være punkter, ett for hver GPS-posisjon, men dette er linjer eller polygoner. Velg laget med posisjonene de ble tegnet fra, eller halsbåndets egen tabell.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/layout.py" />
      <source>There are no fixes: the table has no rows.</source>
      <translation>Det finnes ingen posisjoner: tabellen har ingen rader.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/layout.py" />
      <source>This is a table of deployments (reference data), not a track file: it has no coordinates of fixes. Choose the file with the GPS locations.</source>
      <translation>Dette er en tabell over merkinger (referansedata), ikke en sporfil: den har ingen koordinater for posisjoner. Velg filen med GPS-posisjonene.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/layout.py" />
      <source>The table has no header row: its first line is already a fix, so nothing tells latitude from longitude. Add a row of headings above it, such as animal,time,latitude,longitude, in the order of your columns.</source>
      <translation>Tabellen har ingen overskriftsrad: første linje er allerede en posisjon, så ingenting skiller breddegrad fra lengdegrad. Legg til en rad med overskrifter over den, for eksempel animal,time,latitude,longitude, i samme rekkefølge som kolonnene.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/layout.py" />
      <source>No coordinates were found. The table needs a row of headings with longitude and latitude, x and y, or a WKT geometry; for other headings, use Import tracks with X_FIELD and Y_FIELD. Its columns are: {columns}.</source>
      <translation>Ingen koordinater ble funnet. Tabellen trenger en overskriftsrad med longitude og latitude, x og y, eller en WKT-geometri; for andre overskrifter, bruk Importer spor med X_FIELD og Y_FIELD. Kolonnene er: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>the geometry</source>
      <translation>geometrien</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>failed fixes</source>
      <translation>mislykkede posisjoner</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>unreadable coordinates</source>
      <translation>uleselige koordinater</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>The coordinates in {columns} cannot be read in {count:,} rows, such as '{value}' on line {line}. They should be numbers, like 61.2345.</source>
      <translation>Koordinatene i {columns} kan ikke leses i {count} rader, for eksempel '{value}' på linje {line}. De skal være tall, som 61.2345.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>There are no fixes: no row has coordinates in {columns}.</source>
      <translation>Det finnes ingen posisjoner: ingen rad har koordinater i {columns}.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>marked as outliers</source>
      <translation>merket som avvikere</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>Position</source>
      <translation>Posisjon</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>coordinates out of range</source>
      <translation>koordinater utenfor gyldig område</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>Rows left out because their coordinates are out of range, or a placeholder for a failed fix: {count:,}, such as {x:.10g}, {y:.10g}.</source>
      <translation>Rader utelatt fordi koordinatene er utenfor gyldig område, eller står for en mislykket posisjon: {count}, for eksempel {x:.10g}, {y:.10g}.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>other sensors than GPS</source>
      <translation>andre sensorer enn GPS</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>Positions among the GPS fixes that come from another, coarser sensor: {count:,}, such as '{sensor}' in '{column}'.</source>
      <translation>Posisjoner blant GPS-posisjonene som kommer fra en annen, grovere sensor: {count}, for eksempel '{sensor}' i '{column}'.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/locating.py" />
      <source>Positions that are not from GPS but '{sensor}', by '{column}': {count:,}. They were kept, but may be too coarse to show a barrier.</source>
      <translation>Posisjoner som ifølge '{column}' ikke er fra GPS, men fra '{sensor}': {count}. De ble beholdt, men kan være for grove til å vise en barriere.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>no column, so all fixes are of one animal</source>
      <translation>ingen kolonne, så alle posisjoner er fra ett dyr</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>Animal</source>
      <translation>Dyr</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>The track jumps to and fro, as if it held several animals. If so, name the column that tells them apart in ID_FIELD: otherwise the results will be wrong.</source>
      <translation>Sporet hopper fram og tilbake, som om det inneholdt flere dyr. Oppgi i så fall kolonnen som skiller dem i ID_FIELD: ellers blir resultatene feil.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>Column '{column}' was taken to name the animals, since without it one animal would be in several places at once. If another column names them, set ID_FIELD.</source>
      <translation>Kolonnen '{column}' ble brukt som navn på dyrene, siden ett dyr ellers ville vært flere steder samtidig. Hvis en annen kolonne navngir dem, angi ID_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>no animal named</source>
      <translation>dyr ikke oppgitt</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>Fixes with no animal, as from a tag that was not deployed: {count:,}. Their '{column}' is empty or NA. To use them, fill it in or name another column in ID_FIELD.</source>
      <translation>Posisjoner uten dyr, som fra en sender som ikke satt på et dyr: {count}. '{column}' er tom eller NA for dem. For å bruke dem, fyll den ut eller oppgi en annen kolonne i ID_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>Letters are lost in names such as '{name}', so two animals may have been taken for one. Open the file as a layer, and set its encoding under Properties &gt; Source.</source>
      <translation>Bokstaver er gått tapt i navn som '{name}', så to dyr kan ha blitt tatt for ett. Åpne filen som et lag, og angi tegnkodingen under Egenskaper &gt; Kilde.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/naming.py" />
      <source>The text is not Unicode and was read as {encoding}. If a name such as '{name}' looks wrong, set ENCODING.</source>
      <translation>Teksten er ikke Unicode og ble lest som {encoding}. Hvis et navn som '{name}' ser feil ut, angi ENCODING.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/placing.py" />
      <source>Longitude {x:.10g}, latitude {y:.10g} is not on Earth. The two columns seem to be swapped: exchange their headings.</source>
      <translation>Lengdegrad {x:.10g}, breddegrad {y:.10g} finnes ikke på jorden. De to kolonnene ser ut til å være byttet om: bytt overskriftene deres.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/placing.py" />
      <source>Coordinates such as {x:.10g}, {y:.10g} are not degrees, and no projected coordinate reference system is given for them. Set TRACK_CRS to the CRS they were recorded in, for example EPSG:32633 for UTM zone 33 north.</source>
      <translation>Koordinater som {x:.10g}, {y:.10g} er ikke grader, og det er ikke oppgitt noe projisert koordinatreferansesystem for dem. Sett TRACK_CRS til det KRS-et de ble registrert i, for eksempel EPSG:32633 for UTM-sone 33 nord.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/placing.py" />
      <source>Coordinates such as {x:.8g}, {y:.8g} look like degrees, but were taken as lengths in {crs}. If they are degrees, leave TRACK_CRS blank, or set the layer's CRS to EPSG:4326.</source>
      <translation>Koordinater som {x:.8g}, {y:.8g} ser ut som grader, men ble tolket som lengder i {crs}. Er de grader, la TRACK_CRS stå tom, eller sett lagets KRS til EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns/placing.py" />
      <source>UTM zone '{zone}' does not tell the hemisphere. Set TRACK_CRS to EPSG:{north} for the northern or EPSG:{south} for the southern.</source>
      <translation>UTM-sone '{zone}' sier ikke hvilken halvkule det gjelder. Sett TRACK_CRS til EPSG:{north} for den nordlige eller EPSG:{south} for den sørlige.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>The file is empty.</source>
      <translation>Filen er tom.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>This is not a table: a line is longer than the limit of {limit:,} characters.</source>
      <translation>Dette er ikke en tabell: en linje er lengre enn grensen på {limit} tegn.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>The file is damaged: line {line} holds binary data. Download or copy it again.</source>
      <translation>Filen er skadet: linje {line} inneholder binære data. Last den ned eller kopier den på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>No table of fixes was found in it, with a header row that names the coordinates.</source>
      <translation>Fant ingen tabell med posisjoner i den, med en overskriftsrad som navngir koordinatene.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>A quotation mark on line {line} is never closed, so the rows after it cannot be told apart. Remove or close it.</source>
      <translation>Et anførselstegn på linje {line} blir aldri lukket, så radene etter det kan ikke skilles fra hverandre. Fjern eller lukk det.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/delimited.py" />
      <source>The file seems to be cut short (truncated): it ends in the middle of line {line}. Download or copy it again. To use what is there, delete that line; if the line is whole, add a line break after it.</source>
      <translation>Filen ser ut til å være avkortet: den slutter midt i linje {line}. Last den ned eller kopier den på nytt. For å bruke det som finnes, slett den linjen; er linjen hel, legg til et linjeskift etter den.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/encoding.py" />
      <source>This is a binary file of a kind that cannot be read. Export the fixes from the collar's software as CSV, xlsx or GPX.</source>
      <translation>Dette er en binærfil av en type som ikke kan leses. Eksporter posisjonene fra halsbåndets programvare som CSV, xlsx eller GPX.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/encoding.py" />
      <source>ENCODING '{name}' is not known. Give a name such as cp1250 or cp1252.</source>
      <translation>ENCODING '{name}' er ukjent. Oppgi et navn som cp1250 eller cp1252.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>The file is damaged or cut short (truncated). Download or copy it again.</source>
      <translation>Filen er skadet eller avkortet. Last den ned eller kopier den på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>The file could not be read ({reason}). Check the path, and close the file in other programs.</source>
      <translation>Filen kunne ikke leses ({reason}). Kontroller stien, og lukk filen i andre programmer.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>This JSON file is not GeoJSON. Export the fixes as CSV.</source>
      <translation>Denne JSON-filen er ikke GeoJSON. Eksporter posisjonene som CSV.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>This is a web page or other XML, not a table of fixes. If it was downloaded, the site may have sent a login or licence page in place of the data.</source>
      <translation>Dette er en nettside eller annen XML, ikke en tabell med posisjoner. Hvis den ble lastet ned, kan nettstedet ha sendt en innloggings- eller lisensside i stedet for dataene.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>Archives are nested deeper than the limit of {limit}. Unpack them.</source>
      <translation>Arkivene er nøstet dypere enn grensen på {limit}. Pakk dem ut.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>The archive has a password, or is packed in a way that cannot be read here. Unpack it yourself and choose the files.</source>
      <translation>Arkivet har passord, eller er pakket på en måte som ikke kan leses her. Pakk det ut selv, og velg filene.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>This is a binary Excel workbook (.xlsb), which cannot be read. Save it as .xlsx.</source>
      <translation>Dette er en binær Excel-arbeidsbok (.xlsb), som ikke kan leses. Lagre den som .xlsx.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>This is an office document, not a table of fixes.</source>
      <translation>Dette er et kontordokument, ikke en tabell med posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/files.py" />
      <source>This is a document or a script, not a table of fixes.</source>
      <translation>Dette er et dokument eller et skript, ikke en tabell med posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/gpx.py" />
      <source>There are no fixes: the GPX file has no points.</source>
      <translation>Det finnes ingen posisjoner: GPX-filen har ingen punkter.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>empty rows</source>
      <translation>tomme rader</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>repeated headings and comments</source>
      <translation>gjentatte overskrifter og kommentarer</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>The columns change on line {line}, where another table begins. Save each table as a file of its own, and choose their folder.</source>
      <translation>Kolonnene endrer seg på linje {line}, der en annen tabell begynner. Lagre hver tabell som en egen fil, og velg mappen de ligger i.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>more cells than there are headings</source>
      <translation>flere celler enn overskrifter</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>There are more columns than the limit of {limit:,}.</source>
      <translation>Det er flere kolonner enn grensen på {limit}.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/grid.py" />
      <source>The rows have {cells} cells but there are {headings} headings, so the columns cannot be told apart. Commas may be serving both as separators and as decimal marks: save the file with semicolons between the columns.</source>
      <translation>Radene har {cells} celler, men det er {headings} overskrifter, så kolonnene kan ikke skilles. Komma brukes kanskje både som skilletegn og desimaltegn: lagre filen med semikolon mellom kolonnene.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/kml.py" />
      <source>The track '{name}' has {times:,} times but {places:,} positions, so they cannot be paired. Export the file again.</source>
      <translation>Sporet '{name}' har {times} tidspunkter, men {places} posisjoner, så de kan ikke pares. Eksporter filen på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/kml.py" />
      <source>There are no fixes: the KML file has no points.</source>
      <translation>Det finnes ingen posisjoner: KML-filen har ingen punkter.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/markup.py" />
      <source>The file declares XML entities, which track files do not, so it was not read.</source>
      <translation>Filen deklarerer XML-entiteter, noe sporfiler ikke gjør, så den ble ikke lest.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/markup.py" />
      <source>The file is damaged or cut short: its XML breaks off on line {line}. Download or copy it again.</source>
      <translation>Filen er skadet eller avkortet: XML-en brytes på linje {line}. Last den ned eller kopier den på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/other_tables.py" />
      <source>This is a Parquet file, and nothing here can read one: that takes the Python package pyarrow, or a QGIS that opens Parquet as a layer. Save the table as CSV or GeoPackage from the program that made it.</source>
      <translation>Dette er en Parquet-fil, og ingenting her kan lese den: det krever Python-pakken pyarrow, eller en QGIS som åpner Parquet som et lag. Lagre tabellen som CSV eller GeoPackage fra programmet som laget den.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/other_tables.py" />
      <source>The Parquet file cannot be read ({reason}). Copy it again, or save it as CSV.</source>
      <translation>Parquet-filen kan ikke leses ({reason}). Kopier den på nytt, eller lagre den som CSV.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/other_tables.py" />
      <source>This is an Excel 97 workbook (.xls), and nothing here can read one: that takes the Python package xlrd, or a GDAL built for it. Save it as .xlsx in Excel.</source>
      <translation>Dette er en Excel 97-arbeidsbok (.xls), og ingenting her kan lese den: det krever Python-pakken xlrd, eller en GDAL som er bygd for det. Lagre den som .xlsx i Excel.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/other_tables.py" />
      <source>The workbook cannot be opened: it has a password, is incomplete, or is of a kind that cannot be read here. Open it in Excel, and save it as .xlsx with no password.</source>
      <translation>Arbeidsboken kan ikke åpnes: den har passord, er ufullstendig eller er av et slag som ikke kan leses her. Åpne den i Excel, og lagre den som .xlsx uten passord.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/shapefiles.py" />
      <source>The shapefile cannot be opened without {file}. Keep its .shp, .shx, .dbf and .prj files together in one folder.</source>
      <translation>Shapefilen kan ikke åpnes uten {file}. Hold filene .shp, .shx, .dbf og .prj samlet i én mappe.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/shapefiles.py" />
      <source>{file} is cut short (truncated). Download or copy the shapefile again.</source>
      <translation>{file} er avkortet. Last ned eller kopier shapefilen på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/shapefiles.py" />
      <source>The shapefile lacks {file}, which holds the animals and the times. Keep its .shp, .shx, .dbf and .prj files together in one folder.</source>
      <translation>Shapefilen mangler {file}, som inneholder dyrene og tidspunktene. Hold filene .shp, .shx, .dbf og .prj samlet i én mappe.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/signatures.py" />
      <source>This file is in the format {name}, which cannot be read here. Export the fixes as CSV from the program that made it.</source>
      <translation>Denne filen har formatet {name}, som ikke kan leses her. Eksporter posisjonene som CSV fra programmet som laget den.</translation>
    </message>
    <message>
      <location filename="../core/reading/formats/signatures.py" />
      <source>This is a {name} archive, which cannot be read here. Unpack it yourself and choose the files.</source>
      <translation>Dette er et {name}-arkiv, som ikke kan leses her. Pakk det ut selv, og velg filene.</translation>
    </message>
    <message>
      <location filename="../core/reading/gathering.py" />
      <source>Day and month were taken in the same order as in the other files.</source>
      <translation>Dag og måned ble lest i samme rekkefølge som i de andre filene.</translation>
    </message>
    <message>
      <location filename="../core/reading/gathering.py" />
      <source>{file}: It has no times.</source>
      <translation>{file}: Den har ingen tider.</translation>
    </message>
    <message>
      <location filename="../core/reading/gathering.py" />
      <source>No tracks were found. Choose a CSV, xlsx, GPX, GeoPackage or shapefile of fixes.</source>
      <translation>Ingen spor ble funnet. Velg en CSV-, xlsx-, GPX-, GeoPackage- eller shapefil med posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/reading/headings.py" />
      <source>There is no column '{name}'. The columns are: {columns}.</source>
      <translation>Det finnes ingen kolonne '{name}'. Kolonnene er: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/choosing.py" />
      <source>{file} holds several layers that could be {name}: {layers}. Choose one, as in {file}|layername={first}, or merge them into one layer.</source>
      <translation>{file} har flere lag som kan være {name}: {layers}. Velg ett, som i {file}|layername={first}, eller slå dem sammen til ett lag.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/choosing.py" />
      <source>{file} holds several layers. '{layer}' was read as {name}.</source>
      <translation>{file} har flere lag. «{layer}» ble lest som {name}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/choosing.py" />
      <source>The layer given as {name} could not be opened. Check that it exists.</source>
      <translation>Laget som er oppgitt som {name}, kunne ikke åpnes. Kontroller at det finnes.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/drawings.py" />
      <source>'{text}' is not a longitude and a latitude. Export the file again.</source>
      <translation>«{text}» er ikke en lengdegrad og en breddegrad. Eksporter filen på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/drawings.py" />
      <source>Nothing is drawn in this file. If it only links to a map on the web, export that map's lines instead.</source>
      <translation>Ingenting er tegnet i denne filen. Hvis den bare lenker til et kart på nettet, må du eksportere linjene i det kartet i stedet.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>{name} has no geometry. Choose a layer of points, lines or polygons.</source>
      <translation>{name} har ingen geometri. Velg et lag med punkter, linjer eller polygoner.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>Features of {name} left out for having no geometry: {count:,}.</source>
      <translation>Objekter i {name} utelatt fordi de mangler geometri: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>{name} mixes kinds of geometry. Points left out: {count:,}.</source>
      <translation>{name} blander geometrityper. Punkter utelatt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>{name} mixes kinds of geometry. Lines left out: {count:,}.</source>
      <translation>{name} blander geometrityper. Linjer utelatt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>{name} mixes kinds of geometry. Polygons left out: {count:,}.</source>
      <translation>{name} blander geometrityper. Polygoner utelatt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layers/features.py" />
      <source>Part of {name} cannot be placed on the map of the study area. Check its CRS, or clip it to the study area.</source>
      <translation>En del av {name} kan ikke plasseres på kartet over studieområdet. Kontroller lagets KRS, eller klipp det til studieområdet.</translation>
    </message>
    <message>
      <location filename="../core/reading/limits.py" />
      <source>There are more rows than the limit of {limit:,}. Split the study.</source>
      <translation>Det er flere rader enn grensen på {limit}. Del opp studien.</translation>
    </message>
    <message>
      <location filename="../core/reading/limits.py" />
      <source>There are more files than the limit of {limit:,}. Choose a folder or archive that holds only the tracks.</source>
      <translation>Det er flere filer enn grensen på {limit}. Velg en mappe eller et arkiv som bare inneholder sporene.</translation>
    </message>
    <message>
      <location filename="../core/reading/limits.py" />
      <source>The data is larger than the limit of {limit:g} GB. Split the study, or export fewer columns.</source>
      <translation>Dataene er større enn grensen på {limit:g} GB. Del opp studien, eller eksporter færre kolonner.</translation>
    </message>
    <message>
      <location filename="../core/reading/limits.py" />
      <source>The archive unpacks to more than the limit of {limit} times its size, which tracks do not. If you trust it, unpack it yourself and choose the files.</source>
      <translation>Arkivet pakkes ut til mer enn grensen på {limit} ganger sin egen størrelse, noe spor ikke gjør. Stoler du på det, pakk det ut selv og velg filene.</translation>
    </message>
    <message>
      <location filename="../core/reading/one_table.py" />
      <source>Another time column was used, because: {reason}</source>
      <translation>En annen tidskolonne ble brukt, fordi: {reason}</translation>
    </message>
    <message>
      <location filename="../core/reading/one_table.py" />
      <source>no readable time</source>
      <translation>ingen lesbar tid</translation>
    </message>
    <message>
      <location filename="../core/reading/one_table.py" />
      <source>Time</source>
      <translation>Tid</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Name both X_FIELD and Y_FIELD, or neither.</source>
      <translation>Oppgi både X_FIELD og Y_FIELD, eller ingen av dem.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>DATE_ORDER must be 'day', 'month' or 'year', for what comes first.</source>
      <translation>DATE_ORDER må være 'day', 'month' eller 'year', etter hva som kommer først.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>outside the period</source>
      <translation>utenfor perioden</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Only fixes taken {period} were used ({value}), and no step spans the time left out.</source>
      <translation>Bare posisjoner tatt {period} ble brukt ({value}), og ingen steg spenner over tiden som er utelatt.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Tables read</source>
      <translation>Tabeller lest</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>No time was found, so the fixes were taken in row order, at even intervals. If the rows are in another order, the results will be wrong: name the time column in TIME_FIELD.</source>
      <translation>Ingen tid ble funnet, så posisjonene ble lest i radrekkefølge, med jevne mellomrom. Står radene i en annen rekkefølge, blir resultatene feil: oppgi tidskolonnen i TIME_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Not read: {reason}</source>
      <translation>Ikke lest: {reason}</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Doubtful fixes were kept, as KEEP_DOUBTFUL asks: {reasons}. Wrong ones can give false barriers and crossings.</source>
      <translation>Tvilsomme posisjoner ble beholdt, slik KEEP_DOUBTFUL ber om: {reasons}. De som er feil, kan gi falske barrierer og kryssinger.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>Doubtful fixes left out: {count:,}. Import tracks lists them in LEFT_OUT, and KEEP_DOUBTFUL keeps them.</source>
      <translation>Tvilsomme posisjoner utelatt: {count}. Importer spor lister dem i LEFT_OUT, og KEEP_DOUBTFUL beholder dem.</translation>
    </message>
    <message>
      <location filename="../core/reading/pipeline.py" />
      <source>There are no fixes: every row was left out: {reasons}.</source>
      <translation>Det finnes ingen posisjoner: alle rader ble utelatt: {reasons}.</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>Rows read: {rows:,}. Fixes kept: {fixes:,}. Animals: {animals:,}.</source>
      <translation>Rader lest: {rows}. Posisjoner beholdt: {fixes}. Dyr: {animals}.</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>Left out, {reason}: {count:,}</source>
      <translation>Utelatt, {reason}: {count}</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>Working in metres in {crs}.</source>
      <translation>Regner i meter i {crs}.</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>Animals not listed: {count:,}.</source>
      <translation>Dyr som ikke er listet: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>Further warnings: {count:,}.</source>
      <translation>Flere advarsler: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{value:.3g} s</source>
      <translation>{value:.3g} s</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{value:.3g} min</source>
      <translation>{value:.3g} min</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{value:.3g} h</source>
      <translation>{value:.3g} t</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{value:g} days</source>
      <translation>{value:g} døgn</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{animal}: {fixes:,} fixes</source>
      <translation>{animal}: {fixes} posisjoner</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{animal}: one fix, at {time} UTC</source>
      <translation>{animal}: én posisjon, {time} UTC</translation>
    </message>
    <message>
      <location filename="../core/reading/summary.py" />
      <source>{animal}: {fixes:,} fixes from {first} to {last} UTC, usually {interval} apart</source>
      <translation>{animal}: {fixes} posisjoner fra {first} til {last} UTC, vanligvis med {interval} mellomrom</translation>
    </message>
    <message>
      <location filename="../core/reading/table.py" />
      <source>The file cannot be opened: it is incomplete, protected by a password, not what its name says, or in a format that this installation lacks. Copy it again, or save it as CSV or GeoPackage.</source>
      <translation>Filen kan ikke åpnes: den er ufullstendig, passordbeskyttet, ikke det navnet tilsier, eller i et format som denne installasjonen mangler. Kopier den på nytt, eller lagre den som CSV eller GeoPackage.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/day_order.py" />
      <source>Column '{column}' mixes dates with the day first ('{day}' on line {day_line}) and the month first ('{month}' on line {month_line}), so no DATE_ORDER fits. Export the file again, without opening it in a spreadsheet.</source>
      <translation>Kolonnen '{column}' blander datoer med dagen først ('{day}' på linje {day_line}) og måneden først ('{month}' på linje {month_line}), så ingen DATE_ORDER passer. Eksporter filen på nytt, uten å åpne den i et regneark.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/day_order.py" />
      <source>'{value}' on line {line} is not a date in the DATE_ORDER that you chose. Choose another order, or leave it to be recognised.</source>
      <translation>'{value}' på linje {line} er ikke en dato i den DATE_ORDER du valgte. Velg en annen rekkefølge, eller la den bli gjenkjent.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/day_order.py" />
      <source>The dates in column '{column}' are ambiguous: '{value}' on line {line} could have the day or the month first, and no other date settles it. Set DATE_ORDER to day first (1) or month first (2).</source>
      <translation>Datoene i kolonnen '{column}' er tvetydige: '{value}' på linje {line} kan ha dagen eller måneden først, og ingen annen dato avgjør det. Sett DATE_ORDER til dag først (1) eller måned først (2).</translation>
    </message>
    <message>
      <location filename="../core/reading/times/day_order.py" />
      <source>Dates like '{value}' were read with the year first. If wrong, set DATE_ORDER.</source>
      <translation>Datoer som '{value}' ble lest med året først. Er det feil, angi DATE_ORDER.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/day_order.py" />
      <source>Dates like '{value}' were read with the year last. If wrong, set DATE_ORDER.</source>
      <translation>Datoer som '{value}' ble lest med året sist. Er det feil, angi DATE_ORDER.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/reader.py" />
      <source>Column '{column}' holds numbers that are not dates. They were taken as seconds from the start of the study.</source>
      <translation>Kolonnen '{column}' inneholder tall som ikke er datoer. De ble tolket som sekunder fra starten av studien.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/reader.py" />
      <source>A spreadsheet has converted the dates in column '{column}' up to the 12th of each month and left the others as text, so it has exchanged their days and months. Use the file as it came from the collar.</source>
      <translation>Et regneark har konvertert datoene i kolonnen '{column}' til og med den 12. i hver måned og latt resten stå som tekst, så det har byttet om dag og måned. Bruk filen slik den kom fra halsbåndet.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/reader.py" />
      <source>A spreadsheet such as Excel has cut the times in column '{column}' to '{value}' (line {line}), and the rest of each is lost. Use the file as it was downloaded, without saving it from a spreadsheet.</source>
      <translation>Et regneark som Excel har kuttet tidene i kolonnen '{column}' til '{value}' (linje {line}), og resten er tapt. Bruk filen slik den ble lastet ned, uten å lagre den fra et regneark.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/reader.py" />
      <source>Column '{column}' cannot be read as a date and time in {count:,} rows, such as '{value}' on line {line}. Name the right column in TIME_FIELD, or write the times like 2024-03-31 14:05:00.</source>
      <translation>Kolonnen '{column}' kan ikke leses som dato og klokkeslett i {count} rader, for eksempel '{value}' på linje {line}. Oppgi riktig kolonne i TIME_FIELD, eller skriv tidene som 2024-03-31 14:05:00.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/reader.py" />
      <source>Rows left out because column '{column}' is not a date and time: {count:,}, such as '{value}' on line {line}.</source>
      <translation>Rader utelatt fordi kolonnen '{column}' ikke er dato og klokkeslett: {count}, for eksempel '{value}' på linje {line}.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>Day and month were swapped in the dates up to the 12th in '{column}', as the order of the rows shows; a spreadsheet does this. Dates put right: {count:,}.</source>
      <translation>Dag og måned var byttet om i datoene til og med den 12. i '{column}', slik rekkefølgen på radene viser; regneark gjør dette. Datoer rettet: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>The fixes in '{column}' fall on the same day of month after month, and would be on consecutive days if day and month were swapped. Check DATE_ORDER, and use the file as it came from the collar, not one saved by a spreadsheet.</source>
      <translation>Posisjonene i '{column}' faller på samme dag måned etter måned, og ville vært på dager etter hverandre om dag og måned ble byttet om. Sjekk DATE_ORDER, og bruk filen slik den kom fra halsbåndet, ikke en som er lagret av et regneark.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>All hours in '{column}' are from 1 to 12. If it is a 12-hour clock that has lost AM and PM, the results will be wrong: export the file again.</source>
      <translation>Alle timene i '{column}' er fra 1 til 12. Hvis det er en 12-timers klokke som har mistet AM og PM, blir resultatene feil: eksporter filen på nytt.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>Column '{column}' is a 12-hour clock that has lost AM and PM: its hours run from 1 to 12 twice a day. Export the file again with a 24-hour clock, or name a whole time in TIME_FIELD.</source>
      <translation>Kolonnen '{column}' er en 12-timers klokke som har mistet AM og PM: timene går fra 1 til 12 to ganger i døgnet. Eksporter filen på nytt med 24-timers klokke, eller oppgi et fullstendig tidspunkt i TIME_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>AM or PM unknown</source>
      <translation>ukjent om AM eller PM</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>Column '{column}' is a 12-hour clock that has lost AM and PM. They were put back from the order of the rows, on each day where that is certain.</source>
      <translation>Kolonnen '{column}' er en 12-timers klokke som har mistet AM og PM. De ble satt tilbake ut fra rekkefølgen på radene, for hver dag der det er sikkert.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/repairs.py" />
      <source>The clock in '{column}' goes back an hour on {date}, so it is a local time with daylight saving, but it was taken as UTC. Set TIME_ZONE, for example to Europe/Oslo, to get the right times and the right order of fixes.</source>
      <translation>Klokka i '{column}' går en time tilbake {date}, så den er lokal tid med sommertid, men den ble tolket som UTC. Sett TIME_ZONE, for eksempel til Europe/Oslo, for å få riktige tider og riktig rekkefølge på posisjonene.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>The only time found, '{column}', seems to be when each fix was sent and not when it was taken. If another column has that, name it in TIME_FIELD.</source>
      <translation>Den eneste tiden som ble funnet, '{column}', ser ut til å være når hver posisjon ble sendt, ikke når den ble tatt. Hvis en annen kolonne har det, oppgi den i TIME_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>TIME_ZONE was not used, since '{column}' gives its own.</source>
      <translation>TIME_ZONE ble ikke brukt, siden '{column}' oppgir sin egen.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>Time zone</source>
      <translation>Tidssone</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>'{column}' is a local time, but was taken as UTC. Set TIME_ZONE to get the right times, and the right intervals across daylight saving.</source>
      <translation>'{column}' er lokal tid, men ble tolket som UTC. Angi TIME_ZONE for å få riktige tider, og riktige intervaller ved overgang til og fra sommertid.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>'{column}' was taken as UTC, though '{zone}' gives a time zone. If the times are on that clock, set TIME_ZONE.</source>
      <translation>'{column}' ble tolket som UTC, selv om '{zone}' oppgir en tidssone. Hvis tidene følger den, angi TIME_ZONE.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>not given, so taken as UTC</source>
      <translation>ikke oppgitt, så tolket som UTC</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>in an hour that the clock skipped or repeated</source>
      <translation>i en time som klokken hoppet over eller gjentok</translation>
    </message>
    <message>
      <location filename="../core/reading/times/utc.py" />
      <source>Some times fall where the clocks change in {zone}, and cannot be placed. If the collar kept one time all year, give TIME_ZONE as an offset, like UTC+1.</source>
      <translation>Noen tider faller der klokken stilles om i {zone}, og kan ikke plasseres. Hvis halsbåndet holdt samme tid hele året, oppgi TIME_ZONE som en forskyvning, for eksempel UTC+1.</translation>
    </message>
    <message>
      <location filename="../core/reading/times/zones.py" />
      <source>TIME_ZONE '{name}' is not known. Give a name such as Europe/Oslo or America/Denver, or, for a clock without daylight saving, an offset such as UTC+2 or UTC-07:00.</source>
      <translation>TIME_ZONE '{name}' er ukjent. Oppgi et navn som Europe/Oslo eller America/Denver, eller, for en klokke uten sommertid, en forskyvning som UTC+2 eller UTC-07:00.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/placeholders.py" />
      <source>Dates such as '{date}' in '{name}' are placeholders that programs write for a missing value, and were taken as blank: {count:,}.</source>
      <translation>Datoer som «{date}» i «{name}» er koder som programmer skriver for en manglende verdi, og ble regnet som tomme: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/quantities.py" />
      <source>In '{name}', {values} was taken as a placeholder for a missing value. Cells: {count:,}.</source>
      <translation>I «{name}» ble {values} tolket som en kode for en manglende verdi. Celler: {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/quantities.py" />
      <source>In '{name}', {values} was used as a number. If it is a placeholder for a missing value, make those cells empty.</source>
      <translation>I «{name}» ble {values} brukt som et tall. Hvis det er en kode for en manglende verdi, må de cellene tømmes.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/separators.py" />
      <source>In '{name}', '{mark}' was taken to mark thousands, so '{text}' is {value:.12g}.</source>
      <translation>I «{name}» ble «{mark}» tolket som tusenskille, så «{text}» er {value:.12g}.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/separators.py" />
      <source>In '{name}', the comma in '{text}' was taken for a decimal mark. If it marks thousands, write the numbers without it.</source>
      <translation>I «{name}» ble kommaet i «{text}» tolket som desimaltegn. Hvis det er et tusenskille, må tallene skrives uten det.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/separators.py" />
      <source>In '{name}', '{text}' could have a decimal mark or a mark for thousands. Write thousands with no comma or point, or write the decimals with one more zero.</source>
      <translation>I «{name}» kan «{text}» ha et desimaltegn eller et tusenskille. Skriv tusener uten komma eller punktum, eller skriv desimalene med én null til.</translation>
    </message>
    <message>
      <location filename="../core/reading/values/spellings.py" />
      <source>In '{name}', spellings that differ only in capitals or spaces were joined: {spellings}.</source>
      <translation>I «{name}» ble skrivemåter som bare skiller seg i store bokstaver eller mellomrom, slått sammen: {spellings}.</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Month</source>
      <translation>Måned</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Hour, on the local clock</source>
      <translation>Time, lokal tid</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Hour, by the sun</source>
      <translation>Time, soltid</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Time tracked</source>
      <translation>Tid med sporing</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>A whole bar is the times that the line was met, and its blue part the times that it was crossed. A gate helps most where bars are tall with little blue. Each chart has its own scale, and the last row shows when the animals were tracked at all.</source>
      <translation>En hel søyle er gangene linjen ble møtt, og den blå delen er gangene den ble krysset. En port hjelper mest der søylene er høye med lite blått. Hvert diagram har sin egen skala, og siste rad viser når dyrene i det hele tatt ble sporet.</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Line</source>
      <translation>Linje</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Met</source>
      <translation>Møtt</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Crossed</source>
      <translation>Krysset</translation>
    </message>
    <message>
      <location filename="../core/report/calendars.py" />
      <source>Calendar</source>
      <translation>Kalender</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The chance that Measure permeability calls all the lines together a barrier.</source>
      <translation>Sjansen for at Mål permeabilitet kaller alle linjene samlet en barriere.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The chance that Find barriers, given no map, draws a line along some of the barrier: within one step scale of it, for {count} step scales or more.</source>
      <translation>Sjansen for at Finn barrierer, uten kart, tegner en linje langs noe av barrieren: innenfor én stegskala fra den, over {count} stegskalaer eller mer.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The width to expect of the 95% interval for the crossings seen as a share of those expected. At 20%, an estimate of 30% comes with limits of about 20 and 40%.</source>
      <translation>Forventet bredde på 95 %-intervallet for observerte kryssinger som andel av de forventede. Ved 20 % har et anslag på 30 % grenser på om lag 20 og 40 %.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The share of stretches that get any verdict but “too little evidence”.</source>
      <translation>Andelen strekninger som får en annen konklusjon enn «for lite grunnlag».</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Confirming a mapped barrier</source>
      <translation>Å bekrefte en kartlagt barriere</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Finding it with no map</source>
      <translation>Å finne den uten kart</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>How sure the estimate would be</source>
      <translation>Hvor sikkert anslaget ville bli</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Stretches that get a verdict</source>
      <translation>Strekninger som får en konklusjon</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>What even the largest design would not settle</source>
      <translation>Hva selv det største opplegget ikke ville avgjøre</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>For a grant proposal</source>
      <translation>Til en søknad om midler</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>All designs</source>
      <translation>Alle opplegg</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Methods</source>
      <translation>Metode</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Plan for a study</source>
      <translation>Plan for en studie</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Collars</source>
      <translation>Halsbånd</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Months</source>
      <translation>Måneder</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Hours between fixes</source>
      <translation>Timer mellom posisjoner</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Chance to confirm</source>
      <translation>Sjanse for å bekrefte</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Stretches with a verdict</source>
      <translation>Strekninger med konklusjon</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>A fix every {hours:g} h</source>
      <translation>{hours:g} t mellom posisjonene</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Bands show the Monte Carlo standard error.</source>
      <translation>Båndene viser Monte Carlo-standardfeilen.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Even the {design} would usually leave {count:,} of {total:,} stretches with too little evidence: {length} of line.</source>
      <translation>Selv {design} ville som regel la {count} av {total} strekninger stå med for lite grunnlag: {length} linje.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Collar animals beside those stretches, or survey them on the ground.</source>
      <translation>Merk dyr ved disse strekningene, eller undersøk dem i felt.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The fixes are those of simulated animals. Runs of this design: {runs}.</source>
      <translation>Posisjonene er fra simulerte dyr. Kjøringer av dette opplegget: {runs}.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Stretches</source>
      <translation>Strekninger</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Fixes</source>
      <translation>Posisjoner</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Chance to find</source>
      <translation>Sjanse for å finne</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Width of the interval</source>
      <translation>Intervallets bredde</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Beyond the pilot</source>
      <translation>Ut over piloten</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>On open ground, an animal would cross the lines about {meetings} times a month. The barrier turned back {blocked:.0%} of the steps of {interval} that met it, and the rest of each track was mirrored. Slower schedules then kept fewer of the fixes.</source>
      <translation>I åpent terreng ville et dyr krysse linjene om lag {meetings} ganger i måneden. Barrieren snudde {blocked:.0%} av stegene på {interval} som møtte den, og resten av hvert spor ble speilet. Opplegg med sjeldnere posisjoner beholdt deretter færre av dem.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>Measure permeability was run on {measured:,} simulated studies, and Find barriers on {found:,}.</source>
      <translation>Mål permeabilitet ble kjørt på {measured} simulerte studier, og Finn barrierer på {found}.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The runs went where they told most for their time, and the values come from a smooth curve through them. To check a few designs by their own runs alone, set REPLICATES.</source>
      <translation>Kjøringene ble lagt der de ga mest for tiden, og verdiene kommer fra en glatt kurve gjennom dem. For å kontrollere noen opplegg med bare deres egne kjøringer, angi REPLICATES.</translation>
    </message>
    <message>
      <location filename="../core/report/design/page.py" />
      <source>The errors are those of the simulation. They do not cover how the pilot differs from the animals you will collar. Count animals of one herd as one collar, and add collars for those that will fail.</source>
      <translation>Feilene er simuleringens egne. De dekker ikke hvordan piloten skiller seg fra dyrene du skal merke. Regn dyr i samme flokk som ett halsbånd, og legg til halsbånd for dem som vil svikte.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>It holds the animal's first or last fix, so its outcome was not seen.</source>
      <translation>Møtet inneholder dyrets første eller siste posisjon, så utfallet ble ikke sett.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Fixes are missing just before or after it, so its outcome was not seen.</source>
      <translation>Det mangler posisjoner like før eller etter møtet, så utfallet ble ikke sett.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Too little ordinary movement around it to compare with (WINDOW).</source>
      <translation>For lite vanlig bevegelse rundt møtet å sammenligne med (WINDOW).</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Unusually straight or winding, but it also crossed the line (MAX_CROSSINGS).</source>
      <translation>Uvanlig rett eller kroket, men dyret krysset også linjen (MAX_CROSSINGS).</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>It moved no more than GPS error: a resting animal, or a dropped collar.</source>
      <translation>Bevegelsen var ikke større enn GPS-feilen: et hvilende dyr eller et mistet halsbånd.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Two fixes far apart in time, which show no shape.</source>
      <translation>To posisjoner langt fra hverandre i tid, som ikke viser noen form.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Why unknown</source>
      <translation>Hvorfor ukjent</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Number</source>
      <translation>Antall</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Meaning</source>
      <translation>Betydning</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>At the barriers</source>
      <translation>Ved barrierene</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>On open ground</source>
      <translation>I åpent terreng</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>{share:.0%} altered</source>
      <translation>{share:.0%} endret</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Open ground is the same tracks, moved at random so that the lines mean nothing to them. Only the difference between the two bars is due to the barriers.</source>
      <translation>Åpent terreng er de samme sporene, flyttet tilfeldig slik at linjene ikke betyr noe for dem. Bare forskjellen mellom de to stolpene skyldes barrierene.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Percent of the encounters of known class</source>
      <translation>Prosent av møtene med kjent klasse</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>by month</source>
      <translation>etter måned</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>by group</source>
      <translation>etter gruppe</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>by animal</source>
      <translation>etter dyr</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>the reach used</source>
      <translation>rekkevidden som er brukt</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>A wider reach takes in more animals that were only passing by, and makes encounters longer. Trust a finding that holds over the bars. The ranking does not depend on the reach.</source>
      <translation>En større rekkevidde tar med flere dyr som bare gikk forbi, og gjør møtene lengre. Stol på funn som holder seg over alle stolpene. Rangeringen avhenger ikke av rekkevidden.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>These counts are for a sample of {fixes:,} fixes.</source>
      <translation>Disse tallene gjelder et utvalg på {fixes} posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Encounters at each reach</source>
      <translation>Møter ved hver rekkevidde</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>{count:,} in {months} animal-months</source>
      <translation>{count} på {months} dyremåneder</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Encounters per animal-month, {title}</source>
      <translation>Møter per dyremåned, {title}</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>The {shown} with most tracking are shown.</source>
      <translation>De {shown} med mest sporing vises.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>{length}; BaBA's index {index}</source>
      <translation>{length}; BaBA-indeks {index}</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Animals turn back by chance beside any line, even one drawn over open ground, so a Bounce is no proof of a barrier. BaBA's index runs from 0 to 1 in every study, barrier or none. The ranking above allows for chance.</source>
      <translation>Dyr snur tilfeldig ved enhver linje, også en som er tegnet over åpent terreng, så en Bounce beviser ingen barriere. BaBA-indeksen går fra 0 til 1 i alle studier, med eller uten barriere. Rangeringen ovenfor tar høyde for tilfeldigheter.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/behaviour.py" />
      <source>Encounters at the stretches met most often, by their number in the layer</source>
      <translation>Møter ved strekningene som møtes oftest, etter nummeret i laget</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/calendar.py" />
      <source>Stretch {name}</source>
      <translation>Strekning {name}</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/calendar.py" />
      <source>Each encounter counts once, when it starts, and as crossed if it ends across.</source>
      <translation>Hvert møte telles én gang, når det begynner, og som krysset hvis det ender på den andre siden.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Crossed soon after meeting the line.</source>
      <translation>Krysset kort etter å ha møtt linjen.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Left again soon, on the side it came from.</source>
      <translation>Gikk snart igjen, på siden det kom fra.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Stayed near the line, moving as it usually does.</source>
      <translation>Ble ved linjen og beveget seg som vanlig.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Stayed near the line, on a more winding path than usual.</source>
      <translation>Ble ved linjen, med en mer kroket bane enn vanlig.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Followed the line, on a straighter path than usual.</source>
      <translation>Fulgte linjen, med en rettere bane enn vanlig.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Stayed near the line for a very long time.</source>
      <translation>Ble svært lenge ved linjen.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>Could not be classed; see below.</source>
      <translation>Kunne ikke klassifiseres; se nedenfor.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>{hours} h</source>
      <translation>{hours} t</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>A typical encounter of each class. The barrier is black and its reach grey; filled dots are the encounter's fixes, and the arrow ends the path.</source>
      <translation>Et typisk møte av hver klasse. Barrieren er svart og rekkevidden grå; fylte prikker er møtets posisjoner, og pilen avslutter banen.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>{count:,} of the quick crossings are leaps, with no fix near the line.</source>
      <translation>{count} av de raske kryssingene er sprang, uten noen posisjon nær linjen.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/examples.py" />
      <source>None in this study</source>
      <translation>Ingen i denne studien</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Which stretch to open first</source>
      <translation>Hvilken strekning som bør åpnes først</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>What the animals did</source>
      <translation>Hva dyrene gjorde</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>When, who and where</source>
      <translation>Når, hvem og hvor</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>How much the reach matters</source>
      <translation>Hvor mye rekkevidden betyr</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>What was read and left out</source>
      <translation>Hva som ble lest og utelatt</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Encounters with barriers</source>
      <translation>Møter med barrierer</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Encounters</source>
      <translation>Møter</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Stretches met</source>
      <translation>Strekninger møtt</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Animals</source>
      <translation>Dyr</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Animal-years</source>
      <translation>Dyreår</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Reach</source>
      <translation>Rekkevidde</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>We classified encounters with barriers after Xu et al. (2021), with Track Barriers {version}, from {fixes:,} fixes (number of animals: {animals:,}). An encounter was a run of fixes within {reach} of a barrier. Those of up to {short_time:g} h were a Quick_Cross or a Bounce, and those over {trapped_time:g} h Trapped. The rest were classed by their straightness, against the mean ± {sd_multiplier:g} SD of the same animal's movement within {half:g} h, with at most {max_crossings:g} crossings in a Trace or Back_n_forth.</source>
      <translation>Vi klassifiserte møter med barrierer etter Xu mfl. (2021), med Track Barriers {version}, ut fra {fixes} posisjoner (antall dyr: {animals}). Et møte var en rekke posisjoner innenfor {reach} fra en barriere. Møter på inntil {short_time:g} t var Quick_Cross eller Bounce, og møter over {trapped_time:g} t Trapped. Resten ble klassifisert etter retthet, mot gjennomsnittet ± {sd_multiplier:g} SD for samme dyrs bevegelse innenfor {half:g} t, med høyst {max_crossings:g} kryssinger i en Trace eller Back_n_forth.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Unlike in BaBA 2.4, a step that crossed with neither end near counted as a Quick_Cross, a Quick_Cross had to end beyond the barrier that was met, clock jitter and up to two missed fixes did not end an encounter, and sides were read only at fixes clear of the GPS error.</source>
      <translation>I motsetning til i BaBA 2.4 talte et steg som krysset uten at noen av endene var nær, som Quick_Cross, en Quick_Cross måtte ende bortenfor barrieren som ble møtt, klokkeavvik og inntil to tapte posisjoner avsluttet ikke et møte, og side ble bare avlest ved posisjoner utenfor GPS-feilen.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>The rules were those of the R package BaBA 2.4.</source>
      <translation>Reglene var de samme som i R-pakken BaBA 2.4.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/page.py" />
      <source>Stretches were ranked by the crossings that they prevented per km and animal-year: those expected on open ground, under the model of Van Werde and Sanders (2024) with a GPS error of {gps_error:g} m, less those seen, scaled from the steps that could be judged to all steps, and shrunk towards the neighbouring stretches and the line (empirical Bayes). The 95% intervals allow for variation between herds and between twelve periods of the study. Waits are Kaplan-Meier medians, from the first encounter at a stretch to a crossing of that barrier.</source>
      <translation>Strekningene ble rangert etter kryssingene de hindret per km og dyreår: de som var ventet i åpent terreng etter modellen til Van Werde og Sanders (2024), med en GPS-feil på {gps_error:g} m, minus de observerte, skalert fra stegene som kunne bedømmes, til alle steg, og krympet mot nabostrekningene og linjen (empirisk Bayes). 95 %-intervallene tar høyde for variasjon mellom flokker og mellom tolv perioder av studien. Ventetider er Kaplan-Meier-medianer, fra første møte ved en strekning til en kryssing av den barrieren.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>The {shown} groups with most tracking are shown; the layer holds all {total:,}.</source>
      <translation>De {shown} gruppene med mest sporing vises; laget har alle {total}.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Crossings prevented are those that the same steps would have made on open ground, less those made. They are high where a barrier is both tight and often met. Seen and expected count only the steps that could be judged. Where those are few, a stretch borrows from its neighbours and its line, so that luck does not make it first. Look at one that is not confirmed on the ground before acting. A blank wait means that most animals never got across.</source>
      <translation>Hindrede kryssinger er de som de samme stegene ville ha gjort i åpent terreng, minus de som ble gjort. Tallet er høyt der en barriere både er tett og møtes ofte. Observerte og forventede teller bare stegene som kunne bedømmes. Der de er få, låner en strekning fra naboene og linjen sin, slik at flaks ikke setter den øverst. Se på en ubekreftet strekning i felt før du gjør tiltak. Tom ventetid betyr at de fleste dyrene aldri kom over.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>The ranking describes the tracked animals. It says nothing about stretches that they did not meet, and a habitat edge along a line can pass for a barrier. Lines that were found in these same fixes look somewhat too tight.</source>
      <translation>Rangeringen beskriver de sporede dyrene. Den sier ingenting om strekninger de ikke møtte, og en habitatgrense langs en linje kan bli tatt for en barriere. Linjer som er funnet i de samme posisjonene, ser noe for tette ut.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Not met</source>
      <translation>Ikke møtt</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Met, but too little evidence</source>
      <translation>Møtt, men for lite grunnlag</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Ranked as part of a barrier</source>
      <translation>Rangert som del av en barriere</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Barrier of lower rank</source>
      <translation>Lavere rangert barriere</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Barrier that could rank first</source>
      <translation>Barriere som kan stå øverst</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Numbers are ranks</source>
      <translation>Tallene er plasseringer</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Rank {rank}: stretch {name}</source>
      <translation>Plass {rank}: strekning {name}</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Prevented per km and animal-year (95% interval)</source>
      <translation>Hindret per km og dyreår (95 %-intervall)</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Confirmed</source>
      <translation>Bekreftet</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Possible</source>
      <translation>Mulig</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Rank</source>
      <translation>Plass</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Stretch</source>
      <translation>Strekning</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Length</source>
      <translation>Lengde</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Evidence</source>
      <translation>Grunnlag</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>From its line</source>
      <translation>Fra linjen sin</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Log scale</source>
      <translation>Log-skala</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Crossings seen</source>
      <translation>Observerte kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Crossings expected</source>
      <translation>Forventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>Wait (h)</source>
      <translation>Ventetid (t)</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>* Could be first: no other stretch is surely higher.</source>
      <translation>* Kan stå øverst: ingen annen strekning er sikkert høyere.</translation>
    </message>
    <message>
      <location filename="../core/report/encounters/priorities.py" />
      <source>The first {shown} are listed; the layer holds all {total:,}.</source>
      <translation>De første {shown} vises; laget har alle {total}.</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Around barrier {number}</source>
      <translation>Rundt barriere {number}</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Green shows where the animals made enough steps for a permanent wall to have been found. Elsewhere, the lack of a line says nothing. Grid north is up.</source>
      <translation>Grønt viser hvor dyrene tok nok steg til at en fast vegg ville ha blitt funnet. Andre steder sier det ingenting at en linje mangler. Rutenettnord er opp.</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Areas that lie far apart have a map each, from west to east.</source>
      <translation>Områder som ligger langt fra hverandre, har hvert sitt kart, fra vest til øst.</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>{share:.0%} of the fixes lie outside the map.</source>
      <translation>{share:.0%} av posisjonene ligger utenfor kartet.</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Map of the fixes and the barriers</source>
      <translation>Kart over posisjonene og barrierene</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Semipermeable: under 20% of expected crossings</source>
      <translation>Delvis gjennomtrengelig: under 20 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Semipermeable: 20 to 50% of expected crossings</source>
      <translation>Delvis gjennomtrengelig: 20–50 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Semipermeable: over 50% of expected crossings</source>
      <translation>Delvis gjennomtrengelig: over 50 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/maps.py" />
      <source>Chance of finding a wall over {chance:.0%}</source>
      <translation>Sjanse for å finne en vegg over {chance:.0%}</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Map</source>
      <translation>Kart</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Leads</source>
      <translation>Hint</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>How far to trust it</source>
      <translation>Hvor mye du kan stole på resultatet</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Fix schedule and steps</source>
      <translation>Posisjonsintervall og steg</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Barriers to movement</source>
      <translation>Barrierer for forflytning</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/calendar.py" />
      <source>A line is met by a step that crosses it, or would have if it had gone the opposite way. So on open ground about half of a bar is blue. Only steps that could be judged are shown.</source>
      <translation>En linje møtes av et steg som krysser den, eller som ville ha gjort det om det gikk motsatt vei. I åpent terreng er derfor omtrent halve søylen blå. Bare steg som kunne vurderes, er vist.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Rows tested</source>
      <translation>Rader testet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Rows that changed</source>
      <translation>Rader som endret seg</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Animals near the lines</source>
      <translation>Dyr nær linjene</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Permeability through time</source>
      <translation>Permeabilitet over tid</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Lines</source>
      <translation>Linjer</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Change in permeability</source>
      <translation>Endring i permeabilitet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>The unchanged lines</source>
      <translation>De uendrede linjene</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Permeability per km, on a logarithmic axis. Each blue box is the 95% interval for a period; one that reaches the top cannot be told from open ground, and one that reaches the bottom from a wall. The dashed line is the date, and the orange lines are the rates before and after it.</source>
      <translation>Permeabilitet per km, på logaritmisk akse. Hver blå boks er 95 %-intervallet for en periode; en som når toppen, kan ikke skilles fra åpent terreng, og en som når bunnen, ikke fra en vegg. Den stiplede linjen er datoen, og de oransje linjene er ratene før og etter.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>A date is drawn only if a change was found, with its interval as a bar above.</source>
      <translation>En dato tegnes bare når en endring ble funnet, med intervallet som en stolpe over.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Control</source>
      <translation>Kontroll</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>No clear change</source>
      <translation>Ingen tydelig endring</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Easier to cross</source>
      <translation>Lettere å krysse</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Harder to cross</source>
      <translation>Vanskeligere å krysse</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Not tested</source>
      <translation>Ikke testet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Change</source>
      <translation>Endring</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Date</source>
      <translation>Dato</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>After / before (95% interval)</source>
      <translation>Etter / før (95 %-intervall)</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>p-value</source>
      <translation>p-verdi</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Relative to unchanged lines</source>
      <translation>Relativt til uendrede linjer</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>A row is called changed only if its p-value holds up among all the rows tested.</source>
      <translation>En rad kalles endret bare når p-verdien holder blant alle radene som ble testet.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>A change was fitted by maximum likelihood as a step in log permeability, with step lengths refitted as the animals' speed varied through the study, and with the tracks played both forwards and backwards, so that drift cancels. Intervals and tests are from the profile likelihood, scaled by the overdispersion between animals and between periods. No p-value was taken as less than that from shuffled blocks of time.</source>
      <translation>En endring ble tilpasset med sannsynlighetsmaksimering som et sprang i log-permeabilitet. Steglengdene ble tilpasset på nytt etter hvert som dyrenes fart varierte gjennom studien, og sporene ble spilt både forlengs og baklengs, slik at drift oppheves. Intervaller og tester er fra profil-likelihood, skalert med overspredningen mellom dyr og mellom perioder. Ingen p-verdi ble satt lavere enn den fra omstokkede tidsblokker.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>The date was estimated from the likelihood, and the p-value corrected for the search as that of a maximally selected statistic.</source>
      <translation>Datoen ble estimert fra likelihooden, og p-verdien korrigert for søket som for en maksimalt valgt testobservator.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>A yearly cycle was fitted too where a line was watched for a year and a half or more, or where it improved the fit.</source>
      <translation>En årssyklus ble også tilpasset der en linje ble fulgt i halvannet år eller mer, eller der den bedret tilpasningen.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>A verdict was given only where the change also stood out from a seasonal curve, fitted as a penalised spline, or from unchanged lines.</source>
      <translation>En konklusjon ble bare gitt der endringen også skilte seg ut fra en årstidskurve, tilpasset som en straffet spline, eller fra uendrede linjer.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Lines with no date served as controls, in a before-after-control-impact model.</source>
      <translation>Linjer uten dato var kontroller, i en før-etter-kontroll-påvirkning-modell (BACI).</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/change.py" />
      <source>Verdicts on single lines hold the false discovery rate at 5%.</source>
      <translation>Konklusjonene for enkeltlinjer holder andelen falske funn på 5 %.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/costs.py" />
      <source>Use of the ground by distance from the nearest line</source>
      <translation>Bruk av terrenget etter avstand fra nærmeste linje</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/costs.py" />
      <source>The line is the fixes seen over those of the same tracks moved at random; at 100% the ground is used like any other. Chance alone keeps it within the blue band 95 times in 100. Tracks cannot tell avoidance of a line from the habitat that runs along it.</source>
      <translation>Linjen er de observerte posisjonene delt på dem fra de samme sporene flyttet tilfeldig; ved 100 % brukes terrenget som alt annet. Tilfeldigheter alene holder den innenfor det blå båndet 95 av 100 ganger. Spor kan ikke skille unnvikelse av en linje fra habitatet som går langs den.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/costs.py" />
      <source>Permeability per km of all lines together, by the time between the fixes used</source>
      <translation>Permeabilitet per km for alle linjer samlet, etter tiden mellom posisjonene som er brukt</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/costs.py" />
      <source>A true rate is the same whatever the time between fixes. The rates in this report are those at the orange point, from which they have levelled off.</source>
      <translation>En sann rate er den samme uansett tiden mellom posisjonene. Ratene i denne rapporten er de ved det oransje punktet, der de har flatet ut.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Factors on permeability, with 95% intervals. A number is drawn for a rise across its usual range. An interval that holds 1 neither shows an effect nor rules one out.</source>
      <translation>Faktorer på permeabiliteten, med 95 %-intervaller. Et tall er tegnet for en økning over sitt vanlige område. Et intervall som inneholder 1, verken viser eller utelukker en effekt.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Term</source>
      <translation>Ledd</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Comparison</source>
      <translation>Sammenligning</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Factor (95% interval)</source>
      <translation>Faktor (95 %-intervall)</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Model without</source>
      <translation>Modell uten</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Terms dropped</source>
      <translation>Ledd fjernet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Rise in quasi-AIC</source>
      <translation>Økning i kvasi-AIC</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>A covariate earns its place when the quasi-AIC rises without it. These are associations: whatever else goes with a covariate is counted in its effect.</source>
      <translation>En kovariat fortjener plassen når kvasi-AIC stiger uten den. Dette er sammenhenger: alt annet som følger en kovariat, er regnet med i effekten.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Log permeability was modelled as additive in {names}, by maximum likelihood, with step lengths fitted separately for the speeds that the covariates predict.</source>
      <translation>Log-permeabiliteten ble modellert som additiv i {names}, med sannsynlighetsmaksimering, og steglengdene ble tilpasset hver for seg for hastighetene kovariatene forutsier.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>The effect of {names} was fitted as a penalised spline, with its smoothness chosen by marginal likelihood, and tested with a few unpenalised terms. Factors were kept within the range that the crossings could tell from a wall and from open ground.</source>
      <translation>Effekten av {names} ble tilpasset som en straffet spline, med glattheten valgt ved marginal sannsynlighet, og testet med noen få ustraffede ledd. Faktorene ble holdt innenfor området som kryssingene kunne skille fra en vegg og fra åpent terreng.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>The groups of {name} were compared in a model of their own.</source>
      <translation>Gruppene i {name} ble sammenlignet i en egen modell.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Effects were fitted to the tracks played both forwards and backwards, so that regular trips to and from a line cancel. Their intervals and tests are from the profile likelihood, scaled by the overdispersion between animals, spells of time and, for their own attributes, lines.</source>
      <translation>Effektene ble tilpasset sporene spilt både forlengs og baklengs, slik at faste turer til og fra en linje oppheves. Intervaller og tester er fra profil-likelihood, skalert med overspredningen mellom dyr, mellom tidsrom og, for linjenes egne egenskaper, mellom linjer.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>The share of the expected crossings that is made, by {name}, with 95% intervals. Open ground is at 100%, and a wall at 0.</source>
      <translation>Andelen av de forventede kryssingene som blir gjort, etter {name}, med 95 %-intervaller. Åpent terreng ligger på 100 %, og en vegg på 0.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/effects.py" />
      <source>Times are solar: the sun is highest at 12:00.</source>
      <translation>Tidene er soltid: solen står høyest klokken 12:00.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Intervals of permeability allow for herds and for differences between animals. Rates were taken at the shortest stride at which they had levelled off. The ground given up beside the lines was estimated from the fixes by distance, against those of the moved tracks.</source>
      <translation>Intervallene for permeabilitet tar høyde for flokker og for forskjeller mellom dyr. Ratene ble tatt ved det korteste tidssteget der de hadde flatet ut. Terrenget som gis opp ved linjene, ble estimert fra posisjonene etter avstand, mot dem fra de flyttede sporene.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>What changes permeability</source>
      <translation>Hva som endrer permeabiliteten</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Groups</source>
      <translation>Grupper</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Ground given up</source>
      <translation>Terreng som gis opp</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>The rate and the fix interval</source>
      <translation>Raten og posisjonsintervallet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Permeability of barriers</source>
      <translation>Barrierenes permeabilitet</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Effect</source>
      <translation>Effekt</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>The first {shown} groups are mapped; the layer holds all {total:,}.</source>
      <translation>De første {shown} gruppene er vist på kart; laget har alle {total}.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Over 50% of expected crossings</source>
      <translation>Over 50 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>20 to 50% of expected crossings</source>
      <translation>20–50 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Under 20% of expected crossings</source>
      <translation>Under 20 % av ventede kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Never crossed</source>
      <translation>Aldri krysset</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Effect on the group most hindered</source>
      <translation>Effekt på gruppen som hindres mest</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Barriers come first, by the crossings that they stopped. Expected crossings are those the same steps would have made on open ground. A permeability of 0 is a wall, and one of 0.5 per km holds animals back as much as 2 km of open ground.</source>
      <translation>Barrierene kommer først, etter hvor mange kryssinger de stoppet. Forventede kryssinger er dem de samme stegene ville gitt i åpent terreng. En permeabilitet på 0 er en vegg, og en på 0,5 per km holder dyrene like mye tilbake som 2 km åpent terreng.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Permeability per km (95% interval)</source>
      <translation>Permeabilitet per km (95 %-intervall)</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/measured.py" />
      <source>Ground given up (m)</source>
      <translation>Terreng som gis opp (m)</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/parts.py" />
      <source>Feature {number}</source>
      <translation>Objekt {number}</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/parts.py" />
      <source>{line}, from {start:,.0f} m</source>
      <translation>{line}, fra {start:.0f} m</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/parts.py" />
      <source>{shown} of the layer's {total:,} rows are listed.</source>
      <translation>{shown} av lagets {total} rader er listet.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/parts.py" />
      <source>We measured permeability with Track Barriers {version}, under the model of Van Werde and Sanders (2024): a random walk that is reflected at a barrier and passes it at a rate per km. We used {fixes:,} fixes (number of animals: {animals:,}; step scale: {scale}). Each step near a line was compared with the same step reversed about its start, which is equally likely on open ground. Step lengths were modelled as a mixture of Gaussian scales, fitted away from the lines. We allowed for a GPS error of {error}, and judged no fix within {margin} of a line.</source>
      <translation>Vi målte permeabilitet med Track Barriers {version}, etter modellen til Van Werde og Sanders (2024): en tilfeldig vandring som reflekteres ved en barriere og passerer den med en rate per km. Vi brukte {fixes} posisjoner (antall dyr: {animals}; stegskala: {scale}). Hvert steg nær en linje ble sammenlignet med det samme steget snudd om startpunktet, som er like sannsynlig i åpent terreng. Steglengdene ble modellert som en blanding av gaussiske skalaer, tilpasset et stykke fra linjene. Vi tok høyde for en GPS-feil på {error}, og vurderte ingen posisjon nærmere en linje enn {margin}.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/parts.py" />
      <source>The median time between fixes was {interval}.</source>
      <translation>Mediantiden mellom posisjonene var {interval}.</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/plots.py" />
      <source>harder to cross</source>
      <translation>vanskeligere å krysse</translation>
    </message>
    <message>
      <location filename="../core/report/permeability/plots.py" />
      <source>easier to cross</source>
      <translation>lettere å krysse</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Most of the range was tested, with short steps</source>
      <translation>Det meste av leveområdet ble prøvd, med korte steg</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Strong barriers within the range should be on the map, and closely placed. Short barriers, and those that are crossed easily, can still be missed.</source>
      <translation>Sterke barrierer i leveområdet bør være på kartet, og nøyaktig plassert. Korte barrierer, og slike som lett krysses, kan likevel bli oversett.</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Most of the range was tested, with long steps</source>
      <translation>Det meste av leveområdet ble prøvd, med lange steg</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>The study is long enough for the animals to have tested most of their range, so strong barriers within it should be on the map. More tracking would place them more closely. Gaps and bends smaller than a step, and barriers that are crossed easily, can be missed.</source>
      <translation>Studien er lang nok til at dyrene har prøvd det meste av leveområdet, så sterke barrierer der bør være på kartet. Mer sporing ville plassere dem mer nøyaktig. Åpninger og svinger som er mindre enn et steg, og barrierer som krysses lett, kan bli oversett.</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Only part of the range was tested, with short steps</source>
      <translation>Bare en del av leveområdet ble prøvd, med korte steg</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Steps are short beside the range, but much of the range was seldom visited. Only the stretches of a barrier that the animals met often can be found. The end of a line may be the end of the evidence and not of the barrier, and ground without a line is not shown to be open. More animals or a longer study would add stretches.</source>
      <translation>Stegene er korte i forhold til leveområdet, men mye av det ble sjelden besøkt. Bare de strekningene av en barriere som dyrene ofte møtte, kan bli funnet. Der en linje slutter, kan det være datagrunnlaget som tar slutt og ikke barrieren, og terreng uten linje er ikke påvist å være åpent. Flere dyr eller en lengre studie ville gi flere strekninger.</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>Only part of the range was tested, with long steps</source>
      <translation>Bare en del av leveområdet ble prøvd, med lange steg</translation>
    </message>
    <message>
      <location filename="../core/report/regime.py" />
      <source>A line that was found has passed the same test as in any study, but its position is rough and other barriers may well have been missed. More animals, a longer study or more frequent fixes would help.</source>
      <translation>En linje som ble funnet, har bestått samme test som i enhver studie, men plasseringen er grov, og andre barrierer kan godt være oversett. Flere dyr, en lengre studie eller hyppigere posisjoner ville hjelpe.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Total length</source>
      <translation>Samlet lengde</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>No barrier was found.</source>
      <translation>Ingen barriere ble funnet.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Rests on</source>
      <translation>Hviler på</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Visits</source>
      <translation>Besøk</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Expected crossings are those the same steps would have made with no barrier there. Permeability is 0 for a wall; a barrier with 0.5 per km holds animals back as much as 2 km of open ground. A dash means too little evidence. At an edge, animals were seen on one side only: nothing is known of the far side, and any crossings are stray fixes. A line that rests on missing crossings has animals on both sides. Visits are the separate times that an animal came within a step of the line.</source>
      <translation>Forventede kryssinger er dem de samme stegene ville ha gjort uten noen barriere der. Permeabiliteten er 0 for en vegg; en barriere med 0.5 per km holder dyr tilbake like mye som 2 km åpent terreng. En strek betyr for lite grunnlag. Ved en kant ble dyr bare sett på én side: ingenting er kjent om den andre siden, og eventuelle kryssinger er feilposisjoner. En linje som hviler på manglende kryssinger, har dyr på begge sider. Besøk er de atskilte gangene et dyr kom innen ett steg fra linjen.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>The counts of a line that holds for a part of the time are of that part.</source>
      <translation>Tallene for en linje som gjelder en del av tiden, er for den delen.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Treat these lines with caution, as the steps that had no part in placing them do not confirm them by themselves: {numbers}.</source>
      <translation>Vær varsom med disse linjene, siden stegene som ikke var med på å plassere dem, ikke bekrefter dem alene: {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>The {shown} longest are listed; the layer holds all {total:,}.</source>
      <translation>De {shown} lengste er listet; laget inneholder alle {total}.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>What would settle it</source>
      <translation>Hva som ville avgjøre det</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Leads are not barriers. The p-value is the chance that a study with no barrier shows a line as strong. Each was drawn where crossings are fewest, so its counts flatter it.</source>
      <translation>Hint er ikke barrierer. p-verdien er sjansen for at en studie uten barrierer viser en like sterk linje. Hvert hint er tegnet der kryssingene er færrest, så tallene gir et for gunstig bilde.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>As rules of thumb, a study counts as long when a wall would have been seen on {long:.0%} of the ground that the animals used, and its steps as short when {steps} of them fit across that ground. Here it equals a square {width} across, and the median step is {step}.</source>
      <translation>Som tommelfingerregler regnes en studie som lang når en vegg ville ha blitt oppdaget på {long:.0%} av arealet dyrene brukte, og stegene som korte når det er plass til {steps} av dem tvers over dette arealet. Her tilsvarer det et kvadrat med side {width}, og mediansteget er {step}.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>The detector is set so that a simulated study with no barrier yields any line with a chance of at most {chance}%. Real animals can be stranger than simulated ones. A line shows where these animals turned back, not why: compare it with maps and imagery before naming a cause, and be wary of a line that rests on one animal.</source>
      <translation>Detektoren er innstilt slik at en simulert studie uten barrierer har høyst {chance} % sjanse for å gi noen linje. Virkelige dyr kan oppføre seg merkeligere enn simulerte. En linje viser hvor disse dyrene snudde, ikke hvorfor: sammenlign den med kart og flybilder før du peker på en årsak, og vær varsom med en linje som hviler på ett dyr.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Rows read</source>
      <translation>Rader lest</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Left out: {reason}</source>
      <translation>Utelatt: {reason}</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Fixes used</source>
      <translation>Posisjoner brukt</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Gaps at which tracks were broken</source>
      <translation>Opphold der sporene ble brutt</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Steps</source>
      <translation>Steg</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Working CRS</source>
      <translation>Arbeids-KRS</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Data</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Taken from</source>
      <translation>Hentet fra</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Step lengths. The median is {median}.</source>
      <translation>Steglengder. Medianen er {median}.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Time between fixes, gaps left out. The median is {median}.</source>
      <translation>Tid mellom posisjoner, uten opphold. Medianen er {median}.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>When each animal was tracked (UTC).</source>
      <translation>Når hvert dyr ble sporet (UTC).</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>The {shown} with most fixes are shown.</source>
      <translation>De {shown} med flest posisjoner vises.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>We located barriers to movement with Track Barriers {version}, which builds on Van Werde and Sanders (2024), from {fixes:,} fixes ({steps:,} steps; number of animals: {animals:,}). The tracks were rasterised at several resolutions and passed to a convolutional network that was trained on simulated tracks only. Ridges in its output, and lines found by a scan for missing crossings, were joined into barriers. These were kept when stronger than those of simulated barrier-free studies, at a false alarm rate of {false_alarm:g} for the study, and were fitted to the steps that cross them. The step scale was {scale} in the main area. Permeability was estimated by maximum likelihood under Brownian motion with a semipermeable barrier, allowing for a GPS error of {error}. Each half of the steps was judged against lines refitted to the other half.</source>
      <translation>Vi lokaliserte barrierer for forflytning med Track Barriers {version}, som bygger på Van Werde og Sanders (2024), ut fra {fixes} posisjoner ({steps} steg; antall dyr: {animals}). Sporene ble rasterisert i flere oppløsninger og gitt til et konvolusjonsnettverk som bare er trent på simulerte spor. Rygger i resultatet, og linjer funnet ved et søk etter manglende kryssinger, ble satt sammen til barrierer. Disse ble beholdt når de var sterkere enn dem i simulerte studier uten barrierer, med en sannsynlighet for falsk alarm på {false_alarm:g} for studien, og ble tilpasset stegene som krysser dem. Stegskalaen var {scale} i hovedområdet. Permeabiliteten ble estimert ved sannsynlighetsmaksimering under brownsk bevegelse med en delvis gjennomtrengelig barriere, med hensyn til en GPS-feil på {error}. Hver halvdel av stegene ble vurdert mot linjer tilpasset den andre halvdelen.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Parts of the year, the day and the study were searched too, at a stricter level. A line was given a period only if animals crossed it outside that period.</source>
      <translation>Deler av året, døgnet og studien ble også gjennomsøkt, på et strengere nivå. En linje fikk en periode bare hvis dyr krysset den utenfor den perioden.</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Impermeable</source>
      <translation>Ugjennomtrengelig</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Unknown</source>
      <translation>Ukjent</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>An edge</source>
      <translation>En kant</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>Missing crossings</source>
      <translation>Manglende kryssinger</translation>
    </message>
    <message>
      <location filename="../core/report/sections.py" />
      <source>{basis}, one animal only</source>
      <translation>{basis}, bare ett dyr</translation>
    </message>
    <message>
      <location filename="../core/report/stretch_map.py" />
      <source>Under {value}</source>
      <translation>Under {value}</translation>
    </message>
    <message>
      <location filename="../core/report/stretch_map.py" />
      <source>{low} to {high}</source>
      <translation>{low} til {high}</translation>
    </message>
    <message>
      <location filename="../core/report/stretch_map.py" />
      <source>{value} or more</source>
      <translation>{value} eller mer</translation>
    </message>
    <message>
      <location filename="../core/report/wording.py" />
      <source>{days} d</source>
      <translation>{days} d</translation>
    </message>
    <message>
      <location filename="../core/report/work/gpx.py" />
      <source>Crossings gained</source>
      <translation>Kryssinger vunnet</translation>
    </message>
    <message>
      <location filename="../core/report/work/labels.py" />
      <source>stretch {number}</source>
      <translation>strekning {number}</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>All sites</source>
      <translation>Alle steder</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Work plan</source>
      <translation>Arbeidsplan</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Confirmed barriers among them: {sure:,} of {count:,}. Look at each on the ground before you spend on it.</source>
      <translation>Bekreftede barrierer blant dem: {sure} av {count}. Se på hver av dem i terrenget før du bruker penger på den.</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Cost</source>
      <translation>Kostnad</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Budget</source>
      <translation>Budsjett</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Money spent</source>
      <translation>Penger brukt</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Stretches opened</source>
      <translation>Strekninger åpnet</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>What more or less would give, with the best value first. Where the curve flattens, more buys little. Where it ends before the budget, no ranked stretch is left.</source>
      <translation>Hva mer eller mindre ville gi, med mest for pengene først. Der kurven flater ut, gir mer penger lite. Der den slutter før budsjettet, er ingen rangert strekning igjen.</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>All {count:,} sites are listed at the end.</source>
      <translation>Alle {count} steder er listet til slutt.</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>The first {count} have a sheet each.</source>
      <translation>De første {count} har hvert sitt ark.</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Sheet</source>
      <translation>Ark</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>What to do</source>
      <translation>Hva som skal gjøres</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Where</source>
      <translation>Hvor</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>Unsure</source>
      <translation>Usikker</translation>
    </message>
    <message>
      <location filename="../core/report/work/page.py" />
      <source>A gain is the crossings per tracked animal and year that a stretch is expected to prevent, if opening it makes it like open ground. Rough estimates are drawn towards the others, so that a lucky stretch does not win. Each gain is what the stretch adds to those before it: it is less beside an earlier opening, and parallel lines that must both be opened share one gain. The plan says nothing of stretches that the tracked animals did not meet.</source>
      <translation>En gevinst er de kryssingene per merket dyr og år som en strekning ventes å hindre, hvis den blir som åpent terreng når den åpnes. Grove anslag trekkes mot de andre, slik at en heldig strekning ikke vinner. Hver gevinst er det strekningen legger til de foregående: den er mindre ved siden av en tidligere åpning, og parallelle linjer som begge må åpnes, deler én gevinst. Planen sier ingenting om strekninger som de merkede dyrene ikke møtte.</translation>
    </message>
    <message>
      <location filename="../core/report/work/plots.py" />
      <source>Crossings given back per animal and year</source>
      <translation>Kryssinger gitt tilbake per dyr og år</translation>
    </message>
    <message>
      <location filename="../core/report/work/plots.py" />
      <source>This plan</source>
      <translation>Denne planen</translation>
    </message>
    <message>
      <location filename="../core/report/work/plots.py" />
      <source>Encounters by month</source>
      <translation>Møter per måned</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>To see the months, give the tool the encounters of this ranking too.</source>
      <translation>For å se månedene må du også gi verktøyet møtene fra denne rangeringen.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>A month with no tracking shows none either.</source>
      <translation>En måned uten sporing viser heller ingen.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>No encounter was recorded here.</source>
      <translation>Ingen møter ble registrert her.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>What animals did here</source>
      <translation>Hva dyrene gjorde her</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>How sure it is</source>
      <translation>Hvor sikkert det er</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Notes: date, who went, what the barrier is like, signs of animals</source>
      <translation>Notater: dato, hvem som var der, hvordan barrieren er, spor etter dyr</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Middle</source>
      <translation>Midtpunkt</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>From</source>
      <translation>Fra</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>To</source>
      <translation>Til</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Given as</source>
      <translation>Oppgitt som</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>latitude, longitude (WGS 84)</source>
      <translation>breddegrad, lengdegrad (WGS 84)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Open with stretch</source>
      <translation>Åpnes sammen med strekning</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Crossed soon (Quick_Cross)</source>
      <translation>Krysset raskt (Quick_Cross)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Turned back soon (Bounce)</source>
      <translation>Snudde raskt (Bounce)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Moved as usual (Average_Movement)</source>
      <translation>Beveget seg som vanlig (Average_Movement)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Paced to and fro (Back_n_forth)</source>
      <translation>Gikk fram og tilbake (Back_n_forth)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Followed the line (Trace)</source>
      <translation>Fulgte linjen (Trace)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Stayed very long (Trapped)</source>
      <translation>Ble svært lenge (Trapped)</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Unknown class</source>
      <translation>Ukjent klasse</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>It is a confirmed barrier.</source>
      <translation>Det er en bekreftet barriere.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>It is not ranked itself, but runs close beside a stretch that is.</source>
      <translation>Den er ikke rangert selv, men går tett ved en strekning som er det.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>It is not confirmed as a barrier: chance could explain the shortfall.</source>
      <translation>Den er ikke bekreftet som barriere: tilfeldigheter kan forklare underskuddet.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Crossings seen: {seen}. Expected on open ground: {expected}.</source>
      <translation>Observerte kryssinger: {seen}. Forventet i åpent terreng: {expected}.</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>Opening it should give back {gain} crossings per animal and year (roughly {low} to {high}).</source>
      <translation>Å åpne den ventes å gi tilbake {gain} kryssinger per dyr og år (omtrent {low} til {high}).</translation>
    </message>
    <message>
      <location filename="../core/report/work/sheets.py" />
      <source>This rests on one animal.</source>
      <translation>Dette bygger på ett dyr.</translation>
    </message>
    <message>
      <location filename="../core/report/work/site_maps.py" />
      <source>Other barriers</source>
      <translation>Andre barrierer</translation>
    </message>
    <message>
      <location filename="../core/report/work/site_maps.py" />
      <source>Numbers are those of the sheets</source>
      <translation>Tallene er arkenes numre</translation>
    </message>
    <message>
      <location filename="../core/report/work/site_maps.py" />
      <source>North is up. Dark: to open. Pale: to inspect.</source>
      <translation>Nord er opp. Mørk: skal åpnes. Lys: skal befares.</translation>
    </message>
    <message>
      <location filename="../core/report/work/site_maps.py" />
      <source>Dots are encounters.</source>
      <translation>Prikkene er møter.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Track Barriers needs the Python package {package}, which is not installed.</source>
      <translation>Track Barriers trenger Python-pakken {package}, som ikke er installert.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Track Barriers needs the Python package {package}, which is installed but fails to load ({reason}).</source>
      <translation>Track Barriers trenger Python-pakken {package}, som er installert, men ikke kan lastes ({reason}).</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Then restart QGIS.</source>
      <translation>Start deretter QGIS på nytt.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Open OSGeo4W Setup in the QGIS folder of the Start menu, choose Advanced Install, and add python3-{package}. Do not use pip, which can break QGIS.</source>
      <translation>Åpne OSGeo4W Setup i QGIS-mappen på Start-menyen, velg Advanced Install, og legg til python3-{package}. Ikke bruk pip, som kan ødelegge QGIS.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Install it with the system's package manager. On Debian or Ubuntu, run: sudo apt install python3-{package}. Do not use pip, which can break QGIS.</source>
      <translation>Installer den med systemets pakkebehandler. På Debian eller Ubuntu: kjør sudo apt install python3-{package}. Ikke bruk pip, som kan ødelegge QGIS.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Packages that were added with pip may not suit this installation. To remove them, delete these folders from {folder}: {packages}.</source>
      <translation>Pakker som er lagt til med pip, passer kanskje ikke til denne installasjonen. Fjern dem ved å slette disse mappene fra {folder}: {packages}.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Install it again with the system's package manager. On Debian or Ubuntu, run: sudo apt install --reinstall python3-{package}.</source>
      <translation>Installer den på nytt med systemets pakkebehandler. På Debian eller Ubuntu: kjør sudo apt install --reinstall python3-{package}.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>Install the latest QGIS from qgis.org, which brings its own packages.</source>
      <translation>Installer nyeste QGIS fra qgis.org, som har med sine egne pakker.</translation>
    </message>
    <message>
      <location filename="../core/runtime/packages.py" />
      <source>In a terminal, run the command between the quotes: “{command}”.</source>
      <translation>Kjør kommandoen mellom anførselstegnene i en terminal: «{command}».</translation>
    </message>
    <message>
      <location filename="../core/simulation/landscape.py" />
      <source>The study area (DOMAIN) is empty. Give a layer with at least one polygon.</source>
      <translation>Studieområdet (DOMAIN) er tomt. Oppgi et lag med minst ett polygon.</translation>
    </message>
    <message>
      <location filename="../core/simulation/layers.py" />
      <source>The study area (DOMAIN) must be a layer of polygons.</source>
      <translation>Studieområdet (DOMAIN) må være et lag med polygoner.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>No field gives a permeability, so every barrier has RATE={rate:g} per km.</source>
      <translation>Ingen felt gir en permeabilitet, så alle barrierer har RATE={rate:g} per km.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>No permeability was given, so every barrier is a wall that no animal crosses. To let some through, set RATE, or choose a field as RATE_LR_FIELD.</source>
      <translation>Ingen permeabilitet er oppgitt, så alle barrierer er vegger som ingen dyr krysser. For å slippe noen gjennom, angi RATE eller velg et felt som RATE_LR_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>Permeability from left to right is read from '{lr}', and back from '{rl}'.</source>
      <translation>Permeabiliteten fra venstre mot høyre leses fra '{lr}', og tilbake fra '{rl}'.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>Barriers with a blank permeability: {count:,}. They get RATE={rate:g} per km.</source>
      <translation>Barrierer med tom permeabilitet: {count}. De får RATE={rate:g} per km.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>Barriers with a blank permeability: {count:,}. They are walls that no animal crosses. To let some through, fill in the field, or set RATE.</source>
      <translation>Barrierer med tom permeabilitet: {count}. De er vegger som ingen dyr krysser. For å slippe noen gjennom, fyll ut feltet eller angi RATE.</translation>
    </message>
    <message>
      <location filename="../core/simulation/rates.py" />
      <source>The field '{field}' holds '{value}', which is not a number. Choose a field of permeabilities per km, such as 0.5.</source>
      <translation>Feltet '{field}' inneholder '{value}', som ikke er et tall. Velg et felt med permeabilitet per km, for eksempel 0.5.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>Simulating with ANIMALS={animals}, FIXES={fixes} each, STEP_SCALE={scale:g} m, INTERVAL={hours:g} h, GPS_ERROR={error:g} m, MISSED={missed:g}, ACTIVITY={activity:g} and SEED={seed}.</source>
      <translation>Simulerer med ANIMALS={animals}, FIXES={fixes} hver, STEP_SCALE={scale:g} m, INTERVAL={hours:g} t, GPS_ERROR={error:g} m, MISSED={missed:g}, ACTIVITY={activity:g} og SEED={seed}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>On open ground, steps average {step:,.0f} m whatever the INTERVAL, which only sets the clock: here that makes {daily:,.1f} km a day. For longer steps, raise STEP_SCALE.</source>
      <translation>I åpent terreng er stegene i snitt {step:.0f} m uansett INTERVAL, som bare stiller klokka: her blir det {daily:.1f} km i døgnet. For lengre steg, øk STEP_SCALE.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>The step scale (STEP_SCALE) must be above 0 and, in an area of this size, at most {longest:,.0f} m. Try {usual:g} m, or leave it blank.</source>
      <translation>Stegskalaen (STEP_SCALE) må være over 0 og, i et område av denne størrelsen, høyst {longest:.0f} m. Prøv {usual:g} m, eller la den stå tom.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>Simulate 1 to {most:,} animals (ANIMALS), with at least 2 FIXES each.</source>
      <translation>Simuler 1 til {most} dyr (ANIMALS), med minst 2 FIXES hver.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>That would make {total:,} fixes, and the limit is {most:,}. FIXES is the number for each animal: with {animals:,} animals, use at most {fixes:,}.</source>
      <translation>Det ville gi {total} posisjoner, og grensen er {most}. FIXES er antallet for hvert dyr: med {animals} dyr, bruk høyst {fixes}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>The time between fixes (INTERVAL) must be at least one second and, with this many fixes, at most {hours:,.1f} hours.</source>
      <translation>Tiden mellom posisjoner (INTERVAL) må være minst ett sekund og, med så mange posisjoner, høyst {hours:.1f} timer.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>The GPS error (GPS_ERROR) must be 0 or more metres.</source>
      <translation>GPS-feilen (GPS_ERROR) må være 0 meter eller mer.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>The share of missed fixes (MISSED) must be at least 0 and below 1, such as 0.1.</source>
      <translation>Andelen tapte posisjoner (MISSED) må være minst 0 og under 1, for eksempel 0.1.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>The variation in activity (ACTIVITY) must be between 0 and {most:g}.</source>
      <translation>Variasjonen i aktivitet (ACTIVITY) må ligge mellom 0 og {most:g}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>A barrier has the rates {lr:g} and {rl:g}. Rates are per km and must be 0 (a wall) or more.</source>
      <translation>En barriere har ratene {lr:g} og {rl:g}. Rater er per km og må være 0 (en vegg) eller mer.</translation>
    </message>
    <message>
      <location filename="../core/simulation/study.py" />
      <source>A barrier has coordinates that are not numbers. Check the CRS of its layer.</source>
      <translation>En barriere har koordinater som ikke er tall. Kontroller lagets KRS.</translation>
    </message>
    <message>
      <location filename="../core/steps.py" />
      <source>No animal has more than one fix, so there are no steps to study. Check that the animal column (ID_FIELD) names the animal and not the fix.</source>
      <translation>Ingen dyr har mer enn én posisjon, så det finnes ingen steg å studere. Kontroller at dyrekolonnen (ID_FIELD) navngir dyret og ikke posisjonen.</translation>
    </message>
    <message>
      <location filename="../core/steps.py" />
      <source>{steps:,} steps; tracks were broken at {gaps:,} gaps.</source>
      <translation>{steps} steg; sporene ble brutt ved {gaps} opphold.</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>permeability</source>
      <translation>permeabilitet</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>Permeability is how easily a line is crossed, per km: higher is easier, and 0 is a wall.</source>
      <translation>Permeabilitet er hvor lett en linje krysses, per km: høyere er lettere, og 0 er en vegg.</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>step scale</source>
      <translation>stegskala</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>The step scale is how far an animal typically moves east or north between two fixes.</source>
      <translation>Stegskalaen er hvor langt et dyr typisk flytter seg mot øst eller nord mellom to posisjoner.</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>quasi-AIC</source>
      <translation>kvasi-AIC</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>Quasi-AIC scores how well a model fits for its number of terms: lower is better.</source>
      <translation>Kvasi-AIC måler hvor godt en modell passer i forhold til antall ledd: lavere er bedre.</translation>
    </message>
    <message>
      <location filename="../core/terms.py" />
      <source>λ (lambda) is the paper's symbol for permeability.</source>
      <translation>λ (lambda) er artikkelens symbol for permeabilitet.</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Basemap: {credit}</source>
      <translation>Bakgrunnskart: {credit}</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Demo (an invented island)</source>
      <translation>Demo (en oppdiktet øy)</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Simulated animals on an invented island. Now choose Find barriers, and click Run.</source>
      <translation>Simulerte dyr på en oppdiktet øy. Velg nå Finn barrierer, og klikk Kjør.</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Open it</source>
      <translation>Åpne det</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>The map is ready</source>
      <translation>Kartet er klart</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Turn on the Processing plugin first, under Plugins &gt; Manage and Install Plugins.</source>
      <translation>Slå først på programtillegget Prosessering, under Programtillegg &gt; Administrer og installer programtillegg.</translation>
    </message>
    <message>
      <location filename="../desktop/actions.py" />
      <source>Track Barriers</source>
      <translation>Track Barriers</translation>
    </message>
    <message>
      <location filename="../desktop/demo.py" />
      <source>True barriers</source>
      <translation>Sanne barrierer</translation>
    </message>
    <message>
      <location filename="../desktop/demo.py" />
      <source>Island</source>
      <translation>Øy</translation>
    </message>
    <message>
      <location filename="../desktop/demo.py" />
      <source>Demo fixes</source>
      <translation>Demoposisjoner</translation>
    </message>
    <message>
      <location filename="../desktop/manual.py" />
      <source>Track Barriers manual</source>
      <translation>Håndbok for Track Barriers</translation>
    </message>
    <message>
      <location filename="../desktop/menu.py" />
      <source>Add a satellite basemap</source>
      <translation>Legg til satellittbakgrunn</translation>
    </message>
    <message>
      <location filename="../desktop/menu.py" />
      <source>Load the demo</source>
      <translation>Last inn demoen</translation>
    </message>
    <message>
      <location filename="../desktop/menu.py" />
      <source>Open a model in the designer</source>
      <translation>Åpne en modell i modellbyggeren</translation>
    </message>
    <message>
      <location filename="../desktop/menu.py" />
      <source>Manual</source>
      <translation>Håndbok</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Lines, or the outlines of polygons, in any CRS. Their fields are kept.</source>
      <translation>Linjer, eller omriss av polygoner, i et hvilket som helst KRS. Feltene deres beholdes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Length of stretches (blank: whole features)</source>
      <translation>Strekningslengde (tom: hele objekter)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Cuts lines into stretches, to show where animals cross. Try five or ten steps.</source>
      <translation>Deler linjer i strekninger for å vise hvor dyrene krysser. Prøv fem eller ti steg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>The standard deviation of a fix along one axis. Raise it if the lines are roughly mapped. Steps that end within three times this of a line are left out.</source>
      <translation>Standardavviket til en posisjon langs én akse. Øk det hvis linjene er grovt kartlagt. Steg som ender nærmere en linje enn tre ganger dette, utelates.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>GPS error (blank: from the data)</source>
      <translation>GPS-feil (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>For wide rivers or roads drawn as their centre lines. A crossing is then counted from bank to bank, however long the animal stays between. One width serves the whole layer.</source>
      <translation>For brede elver eller veier som er tegnet som midtlinjer. En kryssing telles da fra bredd til bredd, uansett hvor lenge dyret blir imellom. Én bredde gjelder for hele laget.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Width of the barriers</source>
      <translation>Barrierenes bredde</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>No split</source>
      <translation>Ingen oppdeling</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Day and night</source>
      <translation>Dag og natt</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Season</source>
      <translation>Årstid</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Year</source>
      <translation>År</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Split by time</source>
      <translation>Del opp etter tid</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Gives each line a row for each part, and tests whether the parts differ. With a column of the fixes too, the two combine, as in females in winter.</source>
      <translation>Gir hver linje en rad for hver del, og tester om delene er ulike. Med en kolonne i posisjonene i tillegg kombineres de to, som i hunner om vinteren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Seasons (blank: the four of your hemisphere)</source>
      <translation>Årstider (tomt: de fire på din halvkule)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Your own seasons, month first, such as winter=12-01/03-31;calving=05-15/06-30. The rest of the year becomes the group other.</source>
      <translation>Dine egne årstider, med måneden først, for eksempel vinter=12-01/03-31;kalving=05-15/06-30. Resten av året blir gruppen other.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/barrier_settings.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/job.py" />
      <source>“{setting}” ({name}) cannot be {value:g}. Choose another value.</source>
      <translation>«{setting}» ({name}) kan ikke være {value:g}. Velg en annen verdi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/labels.py" />
      <source>Under Advanced parameters: {labels}.</source>
      <translation>Under Avanserte parametere: {labels}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/models.py" />
      <source>Ready-made models</source>
      <translation>Ferdige modeller</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>Threshold (blank: from the data)</source>
      <translation>Terskel (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>The paper's s: how far apart the ends of the steps from two neighbouring places must lie, on average, to mark a barrier. Left blank, it is set just above what open ground gives by chance.</source>
      <translation>Artikkelens s: hvor langt fra hverandre endene av stegene fra to nabosteder i gjennomsnitt må ligge for å markere en barriere. Står den tom, settes den like over det åpent terreng gir ved en tilfeldighet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>Truncation</source>
      <translation>Trunkering</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>The paper's u: no single step counts for more than this, and it is the distance between a visited place and an empty one. Left blank it is infinite, unless the threshold is blank too and some steps are very long.</source>
      <translation>Artikkelens u: ingen enkeltsteg teller mer enn dette, og det er avstanden mellom et besøkt sted og et tomt. Står den tom, er den uendelig, med mindre terskelen også er tom og noen steg er svært lange.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>Fewest steps to compare</source>
      <translation>Færrest steg å sammenligne</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/paper_settings.py" />
      <source>Places with fewer steps are passed over. Left blank it is 1, as in the paper, unless the threshold is blank too and the range has a thin fringe.</source>
      <translation>Steder med færre steg hoppes over. Står den tom, er den 1, som i artikkelen, med mindre terskelen også er tom og leveområdet har en lite brukt randsone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/parameters.py" />
      <source>Barrier lines</source>
      <translation>Barrierelinjer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/base_raster.py" />
      <source>{name} must be a raster file, such as a GeoTIFF.</source>
      <translation>{name} må være en rasterfil, for eksempel en GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>GPS fixes (point layer or table)</source>
      <translation>GPS-posisjoner (punktlag eller tabell)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>A point layer in any CRS, or a table such as a Movebank or collar CSV.</source>
      <translation>Et punktlag i et hvilket som helst KRS, eller en tabell, for eksempel en CSV fra Movebank eller et halsbånd.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Period (blank: all; or such as night or 12-01/02-28)</source>
      <translation>Periode (tomt: alt; eller for eksempel night eller 12-01/02-28)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Uses only the fixes of a period: night, day, a part of every year such as 12-01/02-28 (month first), or dates such as 2019-05-01/2020-04-30. Put ; between several: night;12-01/02-28 is the winter's nights.</source>
      <translation>Bruker bare posisjonene i en periode: night (natt), day (dag), en del av hvert år som 12-01/02-28 (måneden først), eller datoer som 2019-05-01/2020-04-30. Sett ; mellom flere: night;12-01/02-28 er vinternettene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Animal column (blank: recognise it)</source>
      <translation>Dyrekolonne (tom: gjenkjenn)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>The column that tells the animals apart. The log says which one was used.</source>
      <translation>Kolonnen som skiller dyrene fra hverandre. Loggen sier hvilken som ble brukt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Time column (blank: recognise it)</source>
      <translation>Tidskolonne (tom: gjenkjenn)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>When each fix was taken. If date and time have a column each, name either.</source>
      <translation>Når hver posisjon ble tatt. Har dato og klokkeslett hver sin kolonne, oppgi en av dem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>CRS of x and y (blank: degrees)</source>
      <translation>KRS for x og y (tom: grader)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>The coordinate reference system of projected coordinates, such as a UTM zone.</source>
      <translation>Koordinatreferansesystemet for projiserte koordinater, for eksempel en UTM-sone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Recognise it</source>
      <translation>Gjenkjenn</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Day first (31/12/2024)</source>
      <translation>Dag først (31/12/2024)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Month first (12/31/2024)</source>
      <translation>Måned først (12/31/2024)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Year first (24/12/31)</source>
      <translation>År først (24/12/31)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Order of dates</source>
      <translation>Datorekkefølge</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Needed only when every date could be read both ways, like 01/02/2024.</source>
      <translation>Trengs bare når alle datoer kan leses begge veier, som 01/02/2024.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Time zone (blank: UTC)</source>
      <translation>Tidssone (tom: UTC)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>For times on a local clock: a name such as Europe/Oslo, which follows daylight saving, or an offset such as UTC+2. Times that state their own zone keep it.</source>
      <translation>For lokal tid: et navn som Europe/Oslo, som følger sommertid, eller en forskyvning som UTC+2. Tider som oppgir sin egen sone, beholder den.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Text encoding (blank: recognise it)</source>
      <translation>Tegnkoding (tom: gjenkjenn)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Needed only if letters in names come out wrong: a code page such as cp1250.</source>
      <translation>Trengs bare hvis bokstaver i navn blir feil: en tegntabell som cp1250.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Keeps the fixes that the track cannot have reached, stray dates, positions from other sensors and tags that were on no animal. Use it if true fixes are being left out.</source>
      <translation>Beholder posisjoner som sporet ikke kan ha nådd, avvikende datoer, posisjoner fra andre sensorer og sendere som ikke satt på noe dyr. Bruk dette hvis ekte posisjoner blir utelatt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>Keep doubtful fixes</source>
      <translation>Behold tvilsomme posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_input.py" />
      <source>There are too few fixes to study: {count}. Check any selection or filter on the layer, and what the log says was left out.</source>
      <translation>Det er for få posisjoner å studere: {count}. Kontroller eventuelle utvalg eller filtre på laget, og hva loggen sier ble utelatt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_source.py" />
      <source>Only fixes that pass the layer's filter were used: {filter}.</source>
      <translation>Bare posisjoner som slipper gjennom lagets filter, ble brukt: {filter}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_source.py" />
      <source>Only the fixes selected in the layer were used.</source>
      <translation>Bare posisjonene som er valgt i laget, ble brukt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_source.py" />
      <source>selected fixes</source>
      <translation>valgte posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_source.py" />
      <source>Only the first {count:,} rows of the layer were used.</source>
      <translation>Bare de første {count} radene i laget ble brukt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/reading/track_source.py" />
      <source>first {count:,} rows</source>
      <translation>første {count} rader</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Sides with animals</source>
      <translation>Sider med dyr</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>When it holds</source>
      <translation>Når den gjelder</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Line number</source>
      <translation>Linjenummer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Lead number</source>
      <translation>Hintnummer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Step scale (m)</source>
      <translation>Stegskala (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Steps that start in the cell</source>
      <translation>Steg som starter i cellen</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Steps that start in the strip</source>
      <translation>Steg som starter i stripen</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/detection.py" />
      <source>Steps that leap past the point</source>
      <translation>Steg som hopper forbi punktet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Stretch number</source>
      <translation>Strekningsnummer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Reason</source>
      <translation>Årsak</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Start (UTC)</source>
      <translation>Start (UTC)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>End (UTC)</source>
      <translation>Slutt (UTC)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Duration (hours)</source>
      <translation>Varighet (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Crossings</source>
      <translation>Kryssinger</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Straightness</source>
      <translation>Retthet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Usual straightness</source>
      <translation>Vanlig retthet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Its standard deviation</source>
      <translation>Standardavviket til denne</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Crossed between two fixes</source>
      <translation>Krysset mellom to posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Could be first</source>
      <translation>Kan stå øverst</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Crossings prevented per km and animal-year</source>
      <translation>Hindrede kryssinger per km og dyreår</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Prevented, lower 95% limit</source>
      <translation>Hindret, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Prevented, upper 95% limit</source>
      <translation>Hindret, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Prevented, standard error</source>
      <translation>Hindret, standardfeil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Typical wait to get across (hours)</source>
      <translation>Typisk ventetid for å komme over (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Typical wait on open ground (hours)</source>
      <translation>Typisk ventetid i åpent terreng (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Share of encounters that are altered</source>
      <translation>Andel møter som er endret</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Share altered on open ground</source>
      <translation>Andel endret i åpent terreng</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Share of steps that could be judged</source>
      <translation>Andel steg som kunne bedømmes</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>BaBA's index</source>
      <translation>BaBA-indeks</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Reach (m)</source>
      <translation>Rekkevidde (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Known barrier</source>
      <translation>Kjent barriere</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/encounters.py" />
      <source>Median distance to the other layer (m)</source>
      <translation>Medianavstand til det andre laget (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Length (m)</source>
      <translation>Lengde (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Permeability (per km)</source>
      <translation>Permeabilitet (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Lower 95% limit (per km)</source>
      <translation>Nedre 95 %-grense (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Upper 95% limit (per km)</source>
      <translation>Øvre 95 %-grense (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Left to right (per km)</source>
      <translation>Venstre mot høyre (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Right to left (per km)</source>
      <translation>Høyre mot venstre (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Left to right, lower 95% limit</source>
      <translation>Venstre mot høyre, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Left to right, upper 95% limit</source>
      <translation>Venstre mot høyre, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Right to left, lower 95% limit</source>
      <translation>Høyre mot venstre, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Right to left, upper 95% limit</source>
      <translation>Høyre mot venstre, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Equivalent open ground (m)</source>
      <translation>Tilsvarende åpent terreng (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Seen / expected</source>
      <translation>Observert / forventet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>More animal-months to settle it</source>
      <translation>Flere dyremåneder for å avgjøre</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>All crossings</source>
      <translation>Alle kryssinger</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Crossings per km and animal-year</source>
      <translation>Kryssinger per km og dyreår</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Expected crossings come from</source>
      <translation>Forventede kryssinger kommer fra</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Rate is for steps of (hours)</source>
      <translation>Raten gjelder steg på (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Ground given up on each side (m)</source>
      <translation>Terreng som gis opp på hver side (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Given up, lower 95% limit (m)</source>
      <translation>Gitt opp, nedre 95 %-grense (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Given up, upper 95% limit (m)</source>
      <translation>Gitt opp, øvre 95 %-grense (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Ground given up (ha)</source>
      <translation>Terreng som gis opp (ha)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>From (m)</source>
      <translation>Fra (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>To (m)</source>
      <translation>Til (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Fixes seen</source>
      <translation>Observerte posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Fixes expected</source>
      <translation>Forventede posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Use, seen / expected</source>
      <translation>Bruk, observert / forventet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Use on open ground, lower 95% limit</source>
      <translation>Bruk i åpent terreng, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Use on open ground, upper 95% limit</source>
      <translation>Bruk i åpent terreng, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Evidence shared with a line alongside</source>
      <translation>Grunnlag delt med en nabolinje</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Starts at (m along the feature)</source>
      <translation>Starter ved (m langs objektet)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Direction</source>
      <translation>Retning</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Counted in the estimate</source>
      <translation>Telt med i estimatet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Ratio, lower 95% limit</source>
      <translation>Forhold, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Ratio, upper 95% limit</source>
      <translation>Forhold, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Covariate</source>
      <translation>Kovariat</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>p-value of the whole covariate</source>
      <translation>p-verdi for hele kovariaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Share of the expected crossings made</source>
      <translation>Andel av forventede kryssinger gjort</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Share made, lower 95% limit</source>
      <translation>Andel gjort, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Share made, upper 95% limit</source>
      <translation>Andel gjort, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Rise in quasi-AIC without it</source>
      <translation>Økning i kvasi-AIC uten den</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Earliest date (95%)</source>
      <translation>Tidligste dato (95 %)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Latest date (95%)</source>
      <translation>Seneste dato (95 %)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Before (per km)</source>
      <translation>Før (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Before, lower 95% limit</source>
      <translation>Før, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Before, upper 95% limit</source>
      <translation>Før, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>After (per km)</source>
      <translation>Etter (per km)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>After, lower 95% limit</source>
      <translation>Etter, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>After, upper 95% limit</source>
      <translation>Etter, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>p-value among all rows</source>
      <translation>p-verdi blant alle rader</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Relative, lower 95% limit</source>
      <translation>Relativt, nedre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Relative, upper 95% limit</source>
      <translation>Relativt, øvre 95 %-grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Relative, p-value</source>
      <translation>Relativt, p-verdi</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Seasons allowed for</source>
      <translation>Årstider tatt hensyn til</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Factor on permeability</source>
      <translation>Faktor på permeabiliteten</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>After / before</source>
      <translation>Etter / før</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/permeability.py" />
      <source>Unchanged control</source>
      <translation>Uendret kontroll</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Review</source>
      <translation>Vurdering</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>p-value of the cause</source>
      <translation>Årsakens p-verdi</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Found to within (m)</source>
      <translation>Funnet innenfor (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Gain, rough lower limit</source>
      <translation>Gevinst, grov nedre grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Gain, rough upper limit</source>
      <translation>Gevinst, grov øvre grense</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Cause</source>
      <translation>Årsak</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Detail</source>
      <translation>Detaljer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Note</source>
      <translation>Merknad</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Structure</source>
      <translation>Passasje</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Width (m)</source>
      <translation>Bredde (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Crossings by chance</source>
      <translation>Kryssinger ved tilfeldighet</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>To confirm, standard error</source>
      <translation>Å bekrefte, standardfeil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>To find, standard error</source>
      <translation>Å finne, standardfeil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Width, standard error</source>
      <translation>Bredde, standardfeil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Stretches, standard error</source>
      <translation>Strekninger, standardfeil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Full runs</source>
      <translation>Fulle kjøringer</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Order</source>
      <translation>Rekkefølge</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Tier</source>
      <translation>Nivå</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Crossings gained per animal and year</source>
      <translation>Kryssinger vunnet per dyr og år</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Longitude</source>
      <translation>Lengdegrad</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/planning.py" />
      <source>Latitude</source>
      <translation>Breddegrad</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/tracks.py" />
      <source>Only these fixes were used</source>
      <translation>Bare disse posisjonene ble brukt</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/tracks.py" />
      <source>Time (UTC)</source>
      <translation>Tid (UTC)</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/tracks.py" />
      <source>Why it is doubtful</source>
      <translation>Hvorfor den er tvilsom</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/tracks.py" />
      <source>Why it was left out</source>
      <translation>Hvorfor den ble utelatt</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/styling/aliases/tracks.py" />
      <source>File</source>
      <translation>Fil</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/backdrop.py" />
      <source>Fixes of {name}</source>
      <translation>Posisjoner fra {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/destinations.py" />
      <source>“{first}” and “{second}” would both be saved as {path}. Rename one.</source>
      <translation>«{first}» og «{second}» ville begge bli lagret som {path}. Gi en av dem et annet navn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/destinations.py" />
      <source>“{output}” cannot be saved as {name}. Choose a name that ends in .{suffix}.</source>
      <translation>«{output}» kan ikke lagres som {name}. Velg et navn som slutter på .{suffix}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/destinations.py" />
      <source>The folder {folder} does not exist. Create it, or choose another.</source>
      <translation>Mappen {folder} finnes ikke. Opprett den, eller velg en annen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/destinations.py" />
      <source>{path} is not a file. Choose another name.</source>
      <translation>{path} er ikke en fil. Velg et annet navn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/destinations.py" />
      <source>“{output}” would overwrite {path}, which is an input. Choose another name.</source>
      <translation>«{output}» ville overskrive {path}, som er inndata. Velg et annet navn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/formats.py" />
      <source>The coordinates in the table {name} are in {crs}.</source>
      <translation>Koordinatene i tabellen {name} er i {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/formats.py" />
      <source>In the CSV file, text such as {text} has an apostrophe in front, so that a spreadsheet does not run it as a formula.</source>
      <translation>I CSV-filen har tekst som {text} en apostrof foran, slik at et regneark ikke kjører den som en formel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/geopackage.py" />
      <source>it holds a raster called {name}</source>
      <translation>den inneholder et raster som heter {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/in_use.py" />
      <source>{path} is being edited, as the layer “{layer}”. Stop editing it, or choose another name. Nothing was changed.</source>
      <translation>{path} redigeres som laget «{layer}». Avslutt redigeringen, eller velg et annet navn. Ingenting ble endret.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/in_use.py" />
      <source>{path} is in use: it is loaded as the layer “{layer}”, and cannot be replaced meanwhile. Remove that layer from the project, or choose another name. Nothing was changed.</source>
      <translation>{path} er i bruk: filen er lastet inn som laget «{layer}» og kan ikke erstattes så lenge. Fjern laget fra prosjektet, eller velg et annet navn. Ingenting ble endret.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/raster.py" />
      <source>The study is too wide for a {suffix} raster. Save it as .tif instead.</source>
      <translation>Studien er for vidstrakt for et {suffix}-raster. Lagre det som .tif i stedet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/raster.py" />
      <source>The study is too wide for a raster with cells of {fine:g} m. The raster has cells of {coarse:g} m, each with the largest value inside it.</source>
      <translation>Studien er for vidstrakt for et raster med celler på {fine:g} m. Rasteret har celler på {coarse:g} m, hver med den største verdien i cellen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/sinks.py" />
      <source>The output layer refused the features: {reason}</source>
      <translation>Resultatlaget avviste objektene: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/staging.py" />
      <source>Could not write {path}: the disk is full. Free some space, or save the output elsewhere. Nothing was changed.</source>
      <translation>Kunne ikke skrive {path}: disken er full. Frigjør plass, eller lagre resultatet et annet sted. Ingenting ble endret.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/staging.py" />
      <source>Could not write {path}: it is read-only, or in use. Close it in other programs and remove it from the Layers panel, or choose another name. Nothing was changed.</source>
      <translation>Kunne ikke skrive {path}: filen er skrivebeskyttet eller i bruk. Lukk den i andre programmer og fjern den fra lagpanelet, eller velg et annet navn. Ingenting ble endret.</translation>
    </message>
    <message>
      <location filename="../processing_provider/adapters/writing/staging.py" />
      <source>Could not write {path} ({reason}). Check that the disk has room, or choose another name or format. Nothing was changed.</source>
      <translation>Kunne ikke skrive {path} ({reason}). Kontroller at det er plass på disken, eller velg et annet navn eller format. Ingenting ble endret.</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>Tests whether lines became easier or harder to cross, as when an overpass opened or a fence went up. Give one date for all the lines, or a field with each line's own. With neither, the likeliest date is found for each line.
Start with the field 'change'. 'ratio' is the permeability after the date over that before, so 2 is twice as easy. It is blank when the line was a wall before or has no effect after; then quote 'ratio_lo'.
The best evidence comes with unchanged lines in the same layer: leave their date blank in the field. 'rel_ratio' then takes out whatever happened to all lines alike, such as a hard winter.
Animals that merely move more are not taken for a change. Where the seasons could account for the difference, the verdict is “change or season”. A year and a half of fixes, or unchanged lines, can settle it.</source>
      <translation>Tester om linjer ble lettere eller vanskeligere å krysse, som når en viltovergang åpnet eller et gjerde ble satt opp. Oppgi én dato for alle linjene, eller et felt med hver linjes egen. Uten noen av delene finnes den mest sannsynlige datoen for hver linje.
Begynn med feltet 'change'. 'ratio' er permeabiliteten etter datoen delt på den før, så 2 er dobbelt så lett. Det står tomt når linjen var en vegg før eller ikke har noen effekt etter; oppgi da 'ratio_lo'.
Det beste grunnlaget får du med uendrede linjer i samme lag: la datoen deres stå tom i feltet. 'rel_ratio' tar da bort det som skjedde med alle linjene, for eksempel en hard vinter.
Dyr som bare beveger seg mer, tas ikke for en endring. Der årstidene kan forklare forskjellen, er konklusjonen «change or season» (endring eller årstid). Halvannet års posisjoner, eller uendrede linjer, kan avgjøre det.</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>Date of the change (blank: find it)</source>
      <translation>Dato for endringen (tom: finn den)</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>The first day of the new state, such as 2021-06-30, in UTC.</source>
      <translation>Første dag i den nye tilstanden, for eksempel 2021-06-30, i UTC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>A field of the barriers. Lines with a blank are taken as unchanged controls.</source>
      <translation>Et felt i barrierene. Linjer uten verdi regnes som uendrede kontroller.</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>Field with each line's date</source>
      <translation>Felt med hver linjes dato</translation>
    </message>
    <message>
      <location filename="../processing_provider/barrierchange.py" />
      <source>Pooled change</source>
      <translation>Samlet endring</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Make a barrier map</source>
      <translation>Lag et barrierekart</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Draws barriers, and the tracks if you give them, over satellite imagery, with a legend, scale bar, north arrow and credits. The map is 180 mm wide, the width of a journal page. Choose a PNG or PDF file for it under Map.
To change anything on it, also save the QGIS project, open it, and choose Project &gt; Layouts &gt; Barrier map. The project holds its own copy of the layers.
The basemap is fetched from the internet, which shows its server roughly where your study is. When it cannot be had, the map is made without it. Under Advanced you can use another tile server or a raster of your own.</source>
      <translation>Tegner barrierer, og sporene hvis du oppgir dem, over satellittbilder, med tegnforklaring, målestokk, nordpil og kildehenvisninger. Kartet er 180 mm bredt, som en tidsskriftside. Velg en PNG- eller PDF-fil for det under Kart.
Vil du endre noe på kartet, lagrer du også QGIS-prosjektet, åpner det og velger Prosjekt &gt; Layouter &gt; Barrierekart. Prosjektet har sin egen kopi av lagene.
Bakgrunnskartet hentes fra internett, så tjeneren ser omtrent hvor studien din er. Når det ikke kan hentes, lages kartet uten. Under Avansert kan du bruke en annen flistjener eller ditt eget raster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Basemap</source>
      <translation>Bakgrunnskart</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Title</source>
      <translation>Tittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Credit for the data</source>
      <translation>Kildehenvisning for dataene</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Known rivers, roads or fences</source>
      <translation>Kjente elver, veier eller gjerder</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Their name in the legend</source>
      <translation>Navnet deres i tegnforklaringen</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Area to show</source>
      <translation>Område som skal vises</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Other basemap: XYZ address</source>
      <translation>Annet bakgrunnskart: XYZ-adresse</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Other basemap: your own raster</source>
      <translation>Annet bakgrunnskart: eget raster</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Credit for the other basemap</source>
      <translation>Kilde for det andre bakgrunnskartet</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Dots per inch</source>
      <translation>Punkter per tomme</translation>
    </message>
    <message>
      <location filename="../processing_provider/barriermap.py" />
      <source>Project with an editable layout</source>
      <translation>Prosjekt med redigerbar layout</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Avbrutt. Ingenting ble skrevet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>The computer ran out of memory. Close other programs, or run it on fewer animals at a time. Nothing was written.</source>
      <translation>Datamaskinen gikk tom for minne. Lukk andre programmer, eller kjør med færre dyr om gangen. Ingenting ble skrevet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/basemaps.py" />
      <source>None</source>
      <translation>Ingen</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/basemaps.py" />
      <source>Sentinel-2 cloudless 2016 (whole world)</source>
      <translation>Sentinel-2 skyfri 2016 (hele verden)</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/basemaps.py" />
      <source>Svalbard satellite mosaic</source>
      <translation>Satellittmosaikk for Svalbard</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/basemaps.py" />
      <source>Esri World Imagery (needs an Esri licence)</source>
      <translation>Esri World Imagery (krever Esri-lisens)</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/basemaps.py" />
      <source>The basemap address must be an XYZ template that starts with https://, http:// or file://, such as {example}</source>
      <translation>Adressen til bakgrunnskartet må være en XYZ-mal som begynner med https://, http:// eller file://, for eksempel {example}</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>Known features</source>
      <translation>Kjente objekter</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>There are no barriers to show.</source>
      <translation>Det er ingen barrierer å vise.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>Made with Track Barriers. Projection: {crs}.</source>
      <translation>Laget med Track Barriers. Projeksjon: {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>The file name for {name} must end in one of: {suffixes}</source>
      <translation>Filnavnet for {name} må slutte på en av disse: {suffixes}</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>Choose a file for the map (OUTPUT), the project (PROJECT) or both.</source>
      <translation>Velg en fil for kartet (OUTPUT), prosjektet (PROJECT) eller begge.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>POINTS must be a layer of points. Give lines as LINES.</source>
      <translation>POINTS må være et lag med punkter. Oppgi linjer som LINES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>{name} must be a layer of lines. Give points as POINTS.</source>
      <translation>{name} må være et lag med linjer. Oppgi punkter som POINTS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>There is nothing to draw. Give tracks, or barriers that are not empty.</source>
      <translation>Det er ingenting å tegne. Oppgi spor, eller barrierer som ikke er tomme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>There are no barriers to draw, so the map shows none.</source>
      <translation>Det er ingen barrierer å tegne, så kartet viser ingen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>To show other ground, set the area to show (EXTENT) under Advanced.</source>
      <translation>For å vise et annet område, angi området som skal vises (EXTENT) under Avansert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/compose.py" />
      <source>The raster given as BASEMAP_LAYER could not be opened.</source>
      <translation>Rasteret som er oppgitt som BASEMAP_LAYER, kunne ikke åpnes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/layers.py" />
      <source>To keep the map legible, one stretch of track in {stride} is drawn.</source>
      <translation>For at kartet skal være lesbart, tegnes én av {stride} sporstrekninger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/layers.py" />
      <source>Tracks</source>
      <translation>Spor</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/layers.py" />
      <source>The map's layers could not be written to the temporary folder: {error}</source>
      <translation>Kartets lag kunne ikke skrives til den midlertidige mappen: {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/layout.py" />
      <source>Barrier map</source>
      <translation>Barrierekart</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/results.py" />
      <source>The lines rest on these fixes only: {fixes}.</source>
      <translation>Linjene hviler bare på disse posisjonene: {fixes}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/results.py" />
      <source>Numbers rank the stretches by crossings prevented per km and animal-year.</source>
      <translation>Tallene rangerer strekningene etter hindrede kryssinger per km og dyreår.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/results.py" />
      <source>The data cannot tell the top ranks apart.</source>
      <translation>Dataene kan ikke skille de øverste plassene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/sheet.py" />
      <source>The basemap could not be fetched, so the map has none. Check the internet connection, or choose another basemap. Reason: {reason}</source>
      <translation>Bakgrunnskartet kunne ikke hentes, så kartet er uten. Kontroller internettforbindelsen, eller velg et annet bakgrunnskart. Årsak: {reason}</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/sheet.py" />
      <source>The map would be too large for one projection. Set the area to show (EXTENT).</source>
      <translation>Kartet ville bli for stort for én projeksjon. Angi området som skal vises (EXTENT).</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/sheet.py" />
      <source>The map could not be drawn. Check that the disk has room, or lower the resolution.</source>
      <translation>Kartet kunne ikke tegnes. Kontroller at det er plass på disken, eller senk oppløsningen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/tiles.py" />
      <source>It has no tiles for this area.</source>
      <translation>Det har ingen fliser for dette området.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/tiles.py" />
      <source>{missing} of the basemap's {total} tiles are missing.</source>
      <translation>{missing} av bakgrunnskartets {total} fliser mangler.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/tiles.py" />
      <source>The server did not answer in time.</source>
      <translation>Tjeneren svarte ikke i tide.</translation>
    </message>
    <message>
      <location filename="../processing_provider/cartography/tiles.py" />
      <source>There is no room for it in the temporary folder.</source>
      <translation>Det er ikke plass til det i den midlertidige mappen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Measures how well found barriers match a map of rivers, roads or fences, or the barriers of a simulation. Each layer may hold points, lines or polygons (their outlines count), in any CRS. The scores are in the log.
The layer of stretches shows where the two agree. Its 'status' is matched, unmapped (found, but on no map) or missed (on the map, but not found).
Precision is the share of the found length that lies within the tolerance of a known barrier. Recall is the share of the known length that lies within the tolerance of something found. For points, they are shares of the points. 1 is best.
The median error is the typical distance from a found barrier to a known one. The Hausdorff distance, which the paper uses, is the largest distance from either layer to the other, so one stray or missed piece decides it.
Clip the known barriers to where the animals went, or recall will be low. And maps are incomplete: a found line that is not on the map need not be false.</source>
      <translation>Måler hvor godt funne barrierer stemmer med et kart over elver, veier eller gjerder, eller med barrierene i en simulering. Hvert lag kan ha punkter, linjer eller polygoner (omrissene teller), i et hvilket som helst KRS. Måltallene står i loggen.
Laget med strekninger viser hvor de to stemmer overens. Feltet 'status' er matched, unmapped (funnet, men ikke på kartet) eller missed (på kartet, men ikke funnet).
Presisjon er andelen av den funne lengden som ligger innenfor toleransen fra en kjent barriere. Gjenfinning er andelen av den kjente lengden som ligger innenfor toleransen fra noe som er funnet. For punkter er de andeler av punktene. 1 er best.
Medianfeilen er den typiske avstanden fra en funnet barriere til en kjent. Hausdorff-avstanden, som artikkelen bruker, er den største avstanden fra det ene laget til det andre, så én feilplassert eller oversett bit avgjør den.
Klipp de kjente barrierene til der dyrene gikk, ellers blir gjenfinningen lav. Og kart er ufullstendige: en funnet linje som ikke står på kartet, trenger ikke være feil.</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Found barriers</source>
      <translation>Funne barrierer</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Known barriers</source>
      <translation>Kjente barrierer</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Barriers this close together count as the same. Half a usual step suits most.</source>
      <translation>Barrierer som ligger så nær hverandre, regnes som den samme. Et halvt vanlig steg passer som regel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Tolerance</source>
      <translation>Toleranse</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Name column (blank: 'name')</source>
      <translation>Navnekolonne (tom: 'name')</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>The log gives each name among the known barriers a recall of its own.</source>
      <translation>Loggen gir en egen gjenfinning for hvert navn blant de kjente barrierene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/compare.py" />
      <source>Compared stretches</source>
      <translation>Sammenlignede strekninger</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Finds where animals get through a fence, road or river more often than the traffic there explains: a hole, a gate, a ford or an underpass. Choose the GPS fixes and the barriers. Finding none is a result too.
Each point gives the crossings seen there, 'n_obs', and those that an evenly leaky line would give, 'n_exp'. A step only shows roughly where it crossed, so search the ground within 'error_m' of the point.
To learn whether culverts, bridges or gates are used, give them as structures. Each gets a point with its 'status', and the places that are on no list are drawn in pink.</source>
      <translation>Finner hvor dyr kommer gjennom et gjerde eller over en vei eller elv oftere enn trafikken der tilsier: et hull, en grind, et vadested eller en undergang. Velg GPS-posisjonene og barrierene. Å ikke finne noe er også et resultat.
Hvert punkt gir kryssingene som ble sett der, «n_obs», og dem en jevnt gjennomtrengelig linje ville gi, «n_exp». Et steg viser bare omtrent hvor det krysset, så let i terrenget innenfor «error_m» fra punktet.
For å finne ut om kulverter, bruer eller grinder brukes, oppgir du dem som passasjer. Hver får et punkt med sin «status», og steder som ikke står på noen liste, tegnes i rosa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Lines, or the outlines of polygons, in any CRS.</source>
      <translation>Linjer, eller omrisset av polygoner, i hvilket som helst koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Known culverts, bridges or gates</source>
      <translation>Kjente kulverter, bruer eller grinder</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Points. Their fields are kept.</source>
      <translation>Punkter. Feltene deres beholdes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>The field that names each structure.</source>
      <translation>Feltet som navngir hver passasje.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Chance of a false place</source>
      <translation>Sjanse for et falskt sted</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>The largest chance that evenly leaky lines give any place.</source>
      <translation>Den største sjansen for at jevnt gjennomtrengelige linjer gir noe sted.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>The standard deviation of a fix along one axis. Raise it for a rough map.</source>
      <translation>Standardavviket til en posisjon langs én akse. Øk det for et grovt kart.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crossingplaces.py" />
      <source>Crossing places</source>
      <translation>Kryssingssteder</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Shows what your animals do when they meet a fence, road or river, and where a gap or a crossing would help most. Choose the GPS fixes and a layer of lines or polygons, then read the report.
Each encounter gets a class of Barrier Behaviour Analysis (BaBA; Xu et al. 2021). A short one is a Quick_Cross or a Bounce. A longer one is Average_Movement, Back_n_forth or Trace, by how straight it was, and a very long one is Trapped. Where the class is unknown, 'reason' says why. The points and paths work with the temporal controller.
Barriers are ranked by 'prevented': the crossings expected on open ground less those seen, per km and animal-year. Every stretch of a confirmed barrier that was met gets a 'rank'. Where the data cannot tell the top ranks apart, 'top_rank' marks each stretch that could be first. 'wait_h' is the typical time that animals take to get across, and 'wait_exp' the same on open ground.
Choose BaBA's rules to repeat published work exactly. Ours also take leaps over the line, uneven clocks, mixed schedules and GPS error.
Lines from Find barriers look somewhat too tight on the fixes that they were found in.</source>
      <translation>Viser hva dyrene dine gjør når de møter et gjerde, en vei eller en elv, og hvor en åpning eller en passasje ville hjelpe mest. Velg GPS-posisjonene og et lag med linjer eller polygoner, og les så rapporten.
Hvert møte får en klasse fra Barrier Behaviour Analysis (BaBA; Xu mfl. 2021). Et kort møte er Quick_Cross eller Bounce. Et lengre er Average_Movement, Back_n_forth eller Trace, etter hvor rett det var, og et svært langt er Trapped. Der klassen er ukjent, sier 'reason' hvorfor. Punktene og banene virker med tidskontrollen.
Barrierene rangeres etter 'prevented': kryssingene som ventes i åpent terreng, minus de observerte, per km og dyreår. Hver møtt strekning av en bekreftet barriere får en 'rank'. Der dataene ikke kan skille de øverste plassene, markerer 'top_rank' hver strekning som kan stå øverst. 'wait_h' er den typiske tiden dyrene bruker på å komme over, og 'wait_exp' det samme i åpent terreng.
Velg BaBAs regler for å gjenta publiserte analyser nøyaktig. Våre håndterer også sprang over linjen, ujevne klokker, blandede tidsplaner og GPS-feil.
Linjer fra Finn barrierer ser noe for tette ut på posisjonene de ble funnet i.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>A fix this close to a barrier is at it (BaBA's d). The report shows how the classes change with the reach.</source>
      <translation>En posisjon så nær en barriere er ved den (d i BaBA). Rapporten viser hvordan klassene endrer seg med rekkevidden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Reach of a barrier (blank: from the data)</source>
      <translation>Barrierens rekkevidde (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Cuts lines into stretches, to show where to open them. Try five or ten steps.</source>
      <translation>Deler linjene i strekninger, for å vise hvor de bør åpnes. Prøv fem eller ti steg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>A column of the fixes, such as sex or animal.</source>
      <translation>En kolonne i posisjonene, for eksempel kjønn eller dyr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Count and rank separately by</source>
      <translation>Tell og ranger hver for seg etter</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>BaBA 2.4, to repeat published work</source>
      <translation>BaBA 2.4, for å gjenta publiserte analyser</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Rules</source>
      <translation>Regler</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Ranked barriers</source>
      <translation>Rangerte barrierer</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Paths of the encounters</source>
      <translation>Møtenes baner</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>p-value of a difference between the groups</source>
      <translation>p-verdi for en forskjell mellom gruppene</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Longest short encounter (hours)</source>
      <translation>Lengste korte møte (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Up to this, an encounter is a Quick_Cross or a Bounce (BaBA's b_time).</source>
      <translation>Inntil dette er et møte Quick_Cross eller Bounce (b_time i BaBA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Trapped after (hours)</source>
      <translation>Trapped etter (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>An encounter that lasts longer than this is Trapped (BaBA's p_time).</source>
      <translation>Et møte som varer lenger enn dette, er Trapped (p_time i BaBA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Window of ordinary movement (hours)</source>
      <translation>Vindu for vanlig bevegelse (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>A longer encounter is compared with the animal's movement over half of this to each side of it (BaBA's w).</source>
      <translation>Et lengre møte sammenlignes med dyrets bevegelse i halvparten av denne tiden til hver side (w i BaBA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Longest absence within an encounter (hours)</source>
      <translation>Lengste fravær i et møte (timer)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>An animal that is back within this time is still in the same encounter.</source>
      <translation>Et dyr som er tilbake innen denne tiden, er fortsatt i samme møte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Most crossings in a Trace or Back_n_forth</source>
      <translation>Flest kryssinger i en Trace eller Back_n_forth</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>With more, its class is unknown (BaBA's max_cross).</source>
      <translation>Med flere blir klassen ukjent (max_cross i BaBA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Band of ordinary straightness (standard deviations)</source>
      <translation>Bånd for vanlig retthet (standardavvik)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Within this of the usual straightness, an encounter is Average_Movement.</source>
      <translation>Innenfor dette fra vanlig retthet er et møte Average_Movement.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Leave encounters out of ordinary movement</source>
      <translation>Hold møtene utenfor vanlig bevegelse</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Field with each barrier's reach</source>
      <translation>Felt med rekkevidden til hver barriere</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>In metres, such as more for a motorway than a fence. A blank gets the usual reach.</source>
      <translation>I meter, for eksempel mer for en motorvei enn for et gjerde. Tomme får den vanlige rekkevidden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Field that names each barrier</source>
      <translation>Felt som navngir hver barriere</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Features with the same value are ranked as one barrier, under that name.</source>
      <translation>Objekter med samme verdi rangeres som én barriere, under det navnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>Fewest encounters for BaBA's index</source>
      <translation>Færrest møter for BaBA-indeksen</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>A barrier with fewer gets no index (BaBA's min_total_enc).</source>
      <translation>En barriere med færre får ingen indeks (min_total_enc i BaBA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>The standard deviation of a fix along one axis. Raise it if the lines are roughly mapped, so that fixes beside a line do not seem to cross it.</source>
      <translation>Standardavviket til en posisjon langs én akse. Øk det hvis linjene er grovt kartlagt, så posisjoner ved en linje ikke ser ut til å krysse den.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>BaBA's rules: hours between fixes (blank: from the data)</source>
      <translation>BaBAs regler: timer mellom posisjoner (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>No animal's commonest time between fixes may be longer than this.</source>
      <translation>Ingen dyr kan ha en vanligste tid mellom posisjoner som er lengre enn dette.</translation>
    </message>
    <message>
      <location filename="../processing_provider/encounters.py" />
      <source>BaBA's rules: round to whole hours to find the interval</source>
      <translation>BaBAs regler: rund av til hele timer for å finne intervallet</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Cuts found lines into stretches, and gives each its likely 'cause': a road, river or fence from your maps, a steep slope, or an edge in the land cover. Give any of the three. OpenStreetMap layers are understood as they come.
A cause is named only if it runs along the stretch better than it does along moved copies of it. It may lie some way off, since animals often stay back. Pink stretches are unexplained: go and look at those first.
In the field, set 'review' to confirmed or rejected and write a 'note', in QGIS or QField. The other tools leave rejected stretches out. Reviews are kept when you run again on the result, save over its file, or give it as the earlier result.</source>
      <translation>Deler funne linjer i strekninger, og gir hver sin sannsynlige «cause»: en vei, en elv eller et gjerde fra kartene dine, en bratt skråning eller en grense i arealdekket. Oppgi en eller flere av de tre. Lag fra OpenStreetMap forstås slik de er.
En årsak nevnes bare hvis den følger strekningen bedre enn den følger flyttede kopier av den. Den kan ligge et stykke unna, siden dyr ofte holder avstand. Rosa strekninger er uforklarte: se på dem først.
I felt setter du «review» til confirmed eller rejected og skriver en «note», i QGIS eller QField. De andre verktøyene utelater avviste strekninger. Vurderingene beholdes når du kjører på nytt på resultatet, lagrer over filen eller oppgir det som tidligere resultat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Lines from Find barriers, or any others. Their fields are kept.</source>
      <translation>Linjer fra Finn barrierer, eller andre linjer. Feltene deres beholdes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Any number of layers of lines or polygons, in any CRS.</source>
      <translation>Et fritt antall lag med linjer eller polygoner, i hvilket som helst koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Elevation</source>
      <translation>Høyde</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>A raster of heights in metres, in any CRS.</source>
      <translation>Et raster med høyder i meter, i hvilket som helst koordinatsystem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Land cover</source>
      <translation>Arealdekke</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>A raster of classes. Its legend names them.</source>
      <translation>Et raster med klasser. Tegnforklaringen gir dem navn.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Earlier result with reviews</source>
      <translation>Tidligere resultat med vurderinger</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Its reviews are carried over.</source>
      <translation>Vurderingene i det føres videre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Farthest cause (blank: from the data)</source>
      <translation>Fjerneste årsak (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>How far from a line its cause may lie. Raise it for shy animals or a rough map.</source>
      <translation>Hvor langt fra en linje årsaken kan ligge. Øk den for sky dyr eller et grovt kart.</translation>
    </message>
    <message>
      <location filename="../processing_provider/explain.py" />
      <source>Explained barriers</source>
      <translation>Forklarte barrierer</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>Finds the coasts, cliffs, rivers, roads and fences that animals come up to and turn back from. Choose your GPS fixes, as a point layer or a collar file, and run it: no setting needs changing.
Each line is impermeable (almost never crossed), semipermeable (crossed, but less than open ground) or of unknown kind. Its table says what it rests on: 'animals', 'n_visits', and in 'basis' an edge with nobody beyond or missing crossings. It also gives the permeability per km with a 95% interval, and a p-value for the whole study. Doubt the thin lines: they rest on one animal, or the crossings do not confirm them.
'when' is always, or the period in which a line holds, such as 12-01/02-28 or night. It is seasonal only if animals crossed there at other times.
Leads are a layer of their own: what was seen, but could be chance. They come best first, and 'settle' says what would settle each.
No line does not always mean no barrier. The coverage layer gives the chance that a wall that stands all the time would have been seen at each place.
A line shows where animals turn back, not why. Check it against imagery or on the ground before acting on it.</source>
      <translation>Finner kystene, stupene, elvene, veiene og gjerdene som dyr kommer fram til og snur ved. Velg GPS-posisjonene dine, som et punktlag eller en halsbåndfil, og kjør: ingen innstilling må endres.
Hver linje er ugjennomtrengelig (nesten aldri krysset), delvis gjennomtrengelig (krysset, men sjeldnere enn åpent terreng) eller av ukjent type. Tabellen sier hva den hviler på: 'animals', 'n_visits', og i 'basis' en kant uten dyr bortenfor eller manglende kryssinger. Den gir også permeabiliteten per km med et 95 %-intervall, og en p-verdi for hele studien. Tvil på de tynne linjene: de hviler på ett dyr, eller kryssingene bekrefter dem ikke.
'when' er always (alltid), eller perioden en linje gjelder i, for eksempel 12-01/02-28 eller night. Den er sesongbestemt bare hvis dyr krysset der til andre tider.
Hint er et eget lag: det som ble sett, men kan være tilfeldig. De beste kommer først, og 'settle' sier hva som ville avgjøre hvert av dem.
Ingen linje betyr ikke alltid ingen barriere. Dekningslaget gir sjansen for at en vegg som står hele tiden, ville ha blitt oppdaget på hvert sted.
En linje viser hvor dyr snur, ikke hvorfor. Kontroller den mot flybilder eller i felt før du handler ut fra den.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>Chance of a false alarm</source>
      <translation>Sjanse for falsk alarm</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>The largest chance that a study with no barrier yields any line.</source>
      <translation>Den største sjansen for at en studie uten barrierer gir noen linje.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>Step scale (blank: from the data)</source>
      <translation>Stegskala (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>The standard deviation of a step along one axis, the paper's √t. Set it higher to look for broader features only.</source>
      <translation>Standardavviket til et steg langs én akse, artikkelens √t. Sett det høyere for å lete bare etter grovere trekk.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>The standard deviation of a fix along one axis. Steps that end this close to a line are not trusted to have crossed it.</source>
      <translation>Standardavviket til en posisjon langs én akse. Steg som ender så nær en linje, regnes ikke som sikre kryssinger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>Coverage</source>
      <translation>Dekning</translation>
    </message>
    <message>
      <location filename="../processing_provider/findbarriers.py" />
      <source>Probability of a barrier</source>
      <translation>Sannsynlighet for barriere</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>Find</source>
      <translation>Finn</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>Measure</source>
      <translation>Mål</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>Decide</source>
      <translation>Beslutt</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>The paper's algorithms</source>
      <translation>Artikkelens algoritmer</translation>
    </message>
    <message>
      <location filename="../processing_provider/groups.py" />
      <source>Study design</source>
      <translation>Studiedesign</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>Algorithm 3 of Van Werde and Sanders (2024). Beside each point of a grid it lays a strip, in every direction in turn, and marks the point when many steps start in the strip but almost none leaps to the far side of the point.
Even on open ground only 8 steps in 1,000 make that leap, so a strip needs a thousand or more, and steps must be short beside the bends of a barrier. With fewer or coarser fixes, use Find barriers. Settings left blank are chosen from the data and printed in the log.
The points form a band about three step scales wide. They also mark places where animals merely slow down, so trust the lines, which are drawn only where the crossings bear the points out.</source>
      <translation>Algoritme 3 i Van Werde og Sanders (2024). Ved siden av hvert punkt i et rutenett legger den en stripe, i hver retning etter tur, og markerer punktet når mange steg starter i stripen, men nesten ingen hopper til den andre siden av punktet.
Selv i åpent terreng gjør bare 8 av 1000 steg dette hoppet, så en stripe trenger tusen eller flere, og stegene må være korte i forhold til svingene i en barriere. Med færre eller sjeldnere posisjoner, bruk Finn barrierer. Innstillinger som står tomme, velges ut fra dataene og skrives i loggen.
Punktene danner et bånd som er omtrent tre stegskalaer bredt. De markerer også steder der dyr bare senker farten, så stol på linjene, som bare tegnes der kryssingene bekrefter punktene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>The paper's s: a point is marked when less than this share of a strip's steps leap past it. Keep it well below 0.0081, the share on open ground.</source>
      <translation>Artikkelens s: et punkt markeres når mindre enn denne andelen av stegene i en stripe hopper forbi det. Hold den godt under 0.0081, andelen i åpent terreng.</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>Cell size (blank: from the data)</source>
      <translation>Cellestørrelse (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>The paper's ε: the spacing of the points that are tried.</source>
      <translation>Artikkelens ε: avstanden mellom punktene som prøves.</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>Half-length (blank: from the data)</source>
      <translation>Halvlengde (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>The paper's ℓ: half the length of a strip. Longer strips hold more steps, but follow bends less well.</source>
      <translation>Artikkelens ℓ: halve lengden av en stripe. Lengre striper rommer flere steg, men følger svinger dårligere.</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>Fewest steps in a strip (blank: from the data)</source>
      <translation>Færrest steg i en stripe (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>The paper's n₀. Strips with fewer steps could lack leaps by chance.</source>
      <translation>Artikkelens n₀. Striper med færre steg kan mangle hopp ved en tilfeldighet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/highfrequency.py" />
      <source>The paper's √t: the standard deviation of a step along one axis. A strip lies one to two step scales from its point.</source>
      <translation>Artikkelens √t: standardavviket til et steg langs én akse. En stripe ligger én til to stegskalaer fra punktet sitt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Turns a collar or logger export into a clean point layer, with the fields 'animal' and 'time' (UTC) and all your other columns, so that you can filter by season or sex.

Choose the file as you got it: CSV, TSV, Excel, GPX, KML, GeoPackage, shapefile, zip or gz, from Movebank, a collar maker or your own spreadsheet. Or choose a folder with one file for each collar; a file with no animal column gives its name to the animal.

Failed fixes, marked outliers, duplicates and fixes that the track cannot have reached are left out. The log says which columns were used, how many rows were left out and why, and for each animal the dates and the usual interval between fixes. Ask for the table of rows left out to see each one with its 'reason'. If true fixes are among them, keep the doubtful fixes: the field 'doubt' then marks them.

Leave the other settings as they are unless a message asks for one. The other tools read tables in the same way, so you can also give them your file directly.</source>
      <translation>Gjør en eksport fra halsbånd eller logger om til et rent punktlag, med feltene 'animal' og 'time' (UTC) og alle de andre kolonnene dine, slik at du kan filtrere på årstid eller kjønn.

Velg filen slik du fikk den: CSV, TSV, Excel, GPX, KML, GeoPackage, shapefil, zip eller gz, fra Movebank, en halsbåndprodusent eller ditt eget regneark. Eller velg en mappe med én fil for hvert halsbånd; en fil uten dyrekolonne gir navnet sitt til dyret.

Mislykkede posisjoner, merkede avvikere, duplikater og posisjoner som sporet ikke kan ha nådd, utelates. Loggen sier hvilke kolonner som ble brukt, hvor mange rader som ble utelatt og hvorfor, og for hvert dyr datoene og det vanlige intervallet mellom posisjonene. Be om tabellen over utelatte rader for å se hver av dem med sin 'reason'. Er det ekte posisjoner blant dem, så behold de tvilsomme posisjonene: feltet 'doubt' merker dem da.

La de andre innstillingene stå, med mindre en melding ber om en av dem. De andre verktøyene leser tabeller på samme måte, så du kan også gi dem filen direkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>All files</source>
      <translation>Alle filer</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>File of GPS fixes</source>
      <translation>Fil med GPS-posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Or a folder of such files</source>
      <translation>Eller en mappe med slike filer</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Rows left out</source>
      <translation>Utelatte rader</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Choose either a file (FILE) or a folder (FOLDER) of GPS fixes.</source>
      <translation>Velg enten en fil (FILE) eller en mappe (FOLDER) med GPS-posisjoner.</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Needed only if a table's coordinates have unusual headings, or come in two sets.</source>
      <translation>Trengs bare hvis koordinatene i en tabell har uvanlige overskrifter, eller finnes i to sett.</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Longitude or x (blank: recognise it)</source>
      <translation>Lengdegrad eller x (tom: gjenkjenn)</translation>
    </message>
    <message>
      <location filename="../processing_provider/importtracks.py" />
      <source>Latitude or y (blank: recognise it)</source>
      <translation>Breddegrad eller y (tom: gjenkjenn)</translation>
    </message>
    <message>
      <location filename="../processing_provider/kerneldiscontinuity.py" />
      <source>Algorithm 1 of Van Werde and Sanders (2024). It divides the map into square cells, and marks a cell when the steps that start in it end in other places than the steps from a cell nearby, as they do on the two sides of a barrier.
It needs hundreds of thousands of fixes at one interval. With fewer, use Find barriers. Settings left blank are chosen from the data and printed in the log.
The points are the centres of the marked cells, and form a band about four cells wide; Refine barriers narrows it. Lines are drawn only where the crossings bear the points out.
The distance field holds each cell's largest distance to a neighbour, so you can try other thresholds by restyling it. It takes far longer than the points.</source>
      <translation>Algoritme 1 i Van Werde og Sanders (2024). Den deler kartet i kvadratiske celler, og markerer en celle når stegene som starter i den, ender andre steder enn stegene fra en celle i nærheten, slik de gjør på hver sin side av en barriere.
Den trenger hundretusener av posisjoner med samme intervall. Med færre, bruk Finn barrierer. Innstillinger som står tomme, velges ut fra dataene og skrives i loggen.
Punktene er midtpunktene i de markerte cellene, og danner et bånd som er omtrent fire celler bredt; Finjuster barrierer gjør det smalere. Linjer tegnes bare der kryssingene bekrefter punktene.
Avstandsfeltet har hver celles største avstand til en nabo, så du kan prøve andre terskler ved å endre stilen. Det tar langt lengre tid enn punktene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/kerneldiscontinuity.py" />
      <source>The paper's ε. Smaller cells place a barrier better, but each has fewer steps.</source>
      <translation>Artikkelens ε. Mindre celler plasserer en barriere bedre, men hver av dem har færre steg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/kerneldiscontinuity.py" />
      <source>Report empty cells too</source>
      <translation>Rapporter også tomme celler</translation>
    </message>
    <message>
      <location filename="../processing_provider/kerneldiscontinuity.py" />
      <source>Also mark the empty cells beside a visited one, as the paper does.</source>
      <translation>Marker også de tomme cellene ved siden av en besøkt, slik artikkelen gjør.</translation>
    </message>
    <message>
      <location filename="../processing_provider/kerneldiscontinuity.py" />
      <source>Distance field</source>
      <translation>Avstandsfelt</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Measures how much each mapped road, fence or river hinders your animals. Choose the GPS fixes and a layer of lines or polygons.
Start with the field 'effect': barrier, possible barrier, no measurable effect, or too little evidence. A line is judged against your own tracks, moved at random. 'n_obs' and 'n_exp' are the crossings seen and those expected on open ground. 'perm' is the permeability per km (the paper's λ), with a 95% interval from 'perm_lo' to 'perm_hi': 0 is a wall, and 2 resists as much as 500 m of open ground ('equiv_m'). 'perm_lr' is from the left of the line as drawn to its right, or out of a polygon, and 'perm_rl' is back. A number that the data cannot give is left blank.
'avoid_m' is the width of ground that animals give up on each side, and is negative where they are drawn in. 'traffic' is the crossings per km and animal-year, by which to compare the routes of a road not yet built.
Short lines seldom have enough evidence each. The log and the pooled table give one estimate for the whole layer.
To compare day and night, seasons, months or years, choose one under Split by time.
To ask what makes the lines easier to cross, name covariates: columns of the fixes, fields of the barriers, or night, time_of_day and time_of_year. The table of effects and the report give each one's factor on permeability.
Give all the barriers of the area in one layer, so that a line is not credited with the effect of its neighbour. For lines from Find barriers, quote that tool's own figures: measuring them again on the same fixes makes them look too tight.</source>
      <translation>Måler hvor mye hver kartlagt vei, elv eller hvert gjerde hindrer dyrene dine. Velg GPS-posisjonene og et lag med linjer eller polygoner.
Begynn med feltet 'effect': barrier (barriere), possible barrier (mulig barriere), no measurable effect (ingen målbar effekt) eller too little evidence (for lite grunnlag). En linje vurderes mot dine egne spor, flyttet tilfeldig. 'n_obs' og 'n_exp' er de observerte kryssingene og dem som er forventet i åpent terreng. 'perm' er permeabiliteten per km (artikkelens λ), med et 95 %-intervall fra 'perm_lo' til 'perm_hi': 0 er en vegg, og 2 hindrer like mye som 500 m åpent terreng ('equiv_m'). 'perm_lr' er fra venstre side av linjen slik den er tegnet til høyre side, eller ut av et polygon, og 'perm_rl' er tilbake. Et tall som dataene ikke kan gi, står tomt.
'avoid_m' er bredden av terreng som dyrene gir opp på hver side, og er negativ der de trekkes mot linjen. 'traffic' er kryssingene per km og dyreår, som kan brukes til å sammenligne traseer for en vei som ennå ikke er bygd.
Korte linjer har sjelden nok grunnlag hver for seg. Loggen og den samlede tabellen gir ett estimat for hele laget.
For å sammenligne dag og natt, årstider, måneder eller år, velg under Del opp etter tid.
For å spørre hva som gjør linjene lettere å krysse, oppgi kovariater: kolonner i posisjonene, felt i barrierene, eller night, time_of_day og time_of_year. Effekttabellen og rapporten gir faktoren hver av dem har på permeabiliteten.
Oppgi alle barrierene i området i ett lag, slik at en linje ikke tilskrives effekten av naboen. For linjer fra Finn barrierer, oppgi det verktøyets egne tall: måles de på nytt med de samme posisjonene, ser de for tette ut.</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>A column of the fixes, such as sex or animal. The groups are compared.</source>
      <translation>En kolonne i posisjonene, for eksempel kjønn eller dyr. Gruppene sammenlignes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Measure separately by</source>
      <translation>Mål separat etter</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Covariates, with ; between them (such as night;snow)</source>
      <translation>Kovariater, med ; mellom (for eksempel night;snow)</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>What may make the lines easier or harder to cross: columns of the fixes, fields of the barriers, or the built-in night, time_of_day and time_of_year.</source>
      <translation>Det som kan gjøre linjene lettere eller vanskeligere å krysse: kolonner i posisjonene, felt i barrierene, eller de innebygde night, time_of_day og time_of_year.</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Permeability</source>
      <translation>Permeabilitet</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Pooled over all lines</source>
      <translation>Samlet for alle linjer</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Effects of covariates and groups</source>
      <translation>Effekter av kovariater og grupper</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Use by distance from the lines</source>
      <translation>Bruk etter avstand fra linjene</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Pooled permeability per km</source>
      <translation>Samlet permeabilitet per km</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Lower 95% limit of the pooled permeability</source>
      <translation>Nedre 95 %-grense for samlet permeabilitet</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Upper 95% limit of the pooled permeability</source>
      <translation>Øvre 95 %-grense for samlet permeabilitet</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Crossings seen, on all lines</source>
      <translation>Observerte kryssinger, på alle linjer</translation>
    </message>
    <message>
      <location filename="../processing_provider/permeability.py" />
      <source>Crossings expected, on all lines</source>
      <translation>Forventede kryssinger, på alle linjer</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Says how many collars, for how many months and at what fix rate, it would take to show a barrier. Choose a pilot: a few tracks of this or a like population. With no pilot, give a daily distance and a range size.
It makes new animals from the pilot's own movement, plants a barrier along your lines or across typical ground, and runs the real tools. For each design the table gives 'p_confirm', that the barrier is confirmed where it is mapped, and 'p_find', that it is found with no map.
The report names the smallest design with an 80% chance, maps the stretches that would stay unsettled, and has a paragraph for a grant proposal. It takes up to a minute.</source>
      <translation>Sier hvor mange halsbånd, i hvor mange måneder og med hvor tette posisjoner, som trengs for å påvise en barriere. Velg en pilot: noen få spor fra denne eller en lignende bestand. Uten pilot oppgir du daglig distanse og størrelsen på leveområdet.
Verktøyet lager nye dyr av pilotens egne bevegelser, legger inn en barriere langs linjene dine eller over typisk terreng, og kjører de virkelige verktøyene. For hvert opplegg gir tabellen 'p_confirm', at barrieren bekreftes der den er kartlagt, og 'p_find', at den blir funnet uten kart.
Rapporten oppgir det minste opplegget med 80 % sjanse, viser strekningene som ville forbli uavklart, og har et avsnitt til en søknad om midler. Det tar opptil ett minutt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Pilot: GPS fixes of a few animals</source>
      <translation>Pilot: GPS-posisjoner for noen få dyr</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Barriers (blank: a line across typical ground)</source>
      <translation>Barrierer (tom: en linje over typisk terreng)</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Share of crossings that the barrier stops</source>
      <translation>Andel kryssinger som barrieren stanser</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>The weakest barrier that you need to show. 1 is a wall; 0 gives false alarms.</source>
      <translation>Den svakeste barrieren du må kunne påvise. 1 er en vegg; 0 gir falske alarmer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Numbers of collars</source>
      <translation>Antall halsbånd</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Months of tracking</source>
      <translation>Måneder med sporing</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Hours between fixes (blank: the pilot's, and slower)</source>
      <translation>Timer mellom posisjoner (tom: pilotens, og sjeldnere)</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>The values to compare, joined by semicolons, such as 2;4;12.</source>
      <translation>Verdiene som skal sammenlignes, skilt med semikolon, for eksempel 2;4;12.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>How far an animal walks in a day, as hourly fixes would show it.</source>
      <translation>Hvor langt et dyr går på et døgn, slik posisjoner hver time ville vise det.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>With no pilot: daily distance</source>
      <translation>Uten pilot: daglig distanse</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>The area that holds 95% of one animal's fixes.</source>
      <translation>Arealet som rommer 95 % av ett dyrs posisjoner.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>With no pilot: range size (km²)</source>
      <translation>Uten pilot: leveområde (km²)</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Length of stretches (blank: five to ten steps)</source>
      <translation>Strekningslengde (tom: fem til ti steg)</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>The pieces of line that each need a verdict of their own.</source>
      <translation>Linjestykkene som hver trenger sin egen konklusjon.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Full runs of each design (blank: fit a curve)</source>
      <translation>Fulle kjøringer per opplegg (tom: tilpass en kurve)</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Slower, but needs no curve. 50 runs give a chance to within about 0.07.</source>
      <translation>Tregere, men trenger ingen kurve. 50 kjøringer gir en sjanse med en feil på om lag 0,07.</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Random seed</source>
      <translation>Startverdi for tilfeldige tall</translation>
    </message>
    <message>
      <location filename="../processing_provider/planstudy.py" />
      <source>Designs</source>
      <translation>Opplegg</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Algorithm 2 of Van Werde and Sanders (2024). It sharpens a rough map of barriers: the points of Kernel discontinuity, the result of Find barriers, or lines that you drew. Thin rectangles are laid along the rough map, and a point is kept when the steps from its rectangle end in other places than those from one beside it. This is repeated, halving the error each time.
It needs hundreds of thousands of fixes at one interval. With fewer, use Find barriers. Settings left blank are chosen from the data and printed in the log.
It expects long, smooth barriers: every round trims ends and corners by up to the half-length, and it finds nothing that is not on the rough map.</source>
      <translation>Algoritme 2 i Van Werde og Sanders (2024). Den skjerper et grovt kart over barrierer: punktene fra Kjernediskontinuitet, resultatet av Finn barrierer, eller linjer du har tegnet. Smale rektangler legges langs det grove kartet, og et punkt beholdes når stegene fra rektangelet ender andre steder enn dem fra et rektangel ved siden av. Dette gjentas, og feilen halveres hver gang.
Den trenger hundretusener av posisjoner med samme intervall. Med færre, bruk Finn barrierer. Innstillinger som står tomme, velges ut fra dataene og skrives i loggen.
Den forutsetter lange, jevne barrierer: hver runde korter inn ender og hjørner med opptil halvlengden, og den finner ingenting som ikke er på det grove kartet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Points, lines or the outlines of polygons, in any CRS.</source>
      <translation>Punkter, linjer eller omriss av polygoner, i et hvilket som helst KRS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Rough barriers</source>
      <translation>Grove barrierer</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>The paper's ℰ: how far the rough barriers may lie from the true ones.</source>
      <translation>Artikkelens ℰ: hvor langt de grove barrierene kan ligge fra de sanne.</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Error of the rough barriers (blank: from the data)</source>
      <translation>Feil i grove barrierer (tom: fra dataene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>The paper's ε: the spacing of the points, and the width of a rectangle.</source>
      <translation>Artikkelens ε: avstanden mellom punktene, og bredden på et rektangel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Precision (blank: the cell size)</source>
      <translation>Presisjon (tom: cellestørrelsen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>Rounds stop once the error, halved each time, is no more than this.</source>
      <translation>Rundene stopper når feilen, som halveres hver gang, ikke er større enn dette.</translation>
    </message>
    <message>
      <location filename="../processing_provider/refinebarriers.py" />
      <source>The paper's ℓ: how far a barrier must run fairly straight each way from a point. A rectangle is a fifth as long as this.</source>
      <translation>Artikkelens ℓ: hvor langt en barriere må gå nokså rett hver vei fra et punkt. Et rektangel er en femdel så langt som dette.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Turns the lines from Measure permeability or Find barriers into a raster for Circuitscape, Omniscape or a least-cost tool. Save it as .tif or .asc.
Open ground is 1 and a wall is no-data. Any other line resists as much as its equivalent of open ground: one of 2 per km, as much as 500 m. Lines do not leak at any angle or junction, and a gap of three cells stays open.
Choose the kind of tool, since the two kinds join cells differently. Lines with no estimate are left open unless you give them a permeability; the log counts them.
With a base raster, the result has its grid and its values, multiplied along the lines. Leave these lines out of the base, or they count twice.</source>
      <translation>Gjør linjene fra Mål permeabilitet eller Finn barrierer om til et raster for Circuitscape, Omniscape eller et minstekostnadsverktøy. Lagre det som .tif eller .asc.
Åpent terreng er 1, og en vegg er nodata. Alle andre linjer gir like mye motstand som tilsvarende åpent terreng: en på 2 per km like mye som 500 m. Linjene lekker ikke i noen vinkel eller noe kryss, og en åpning på tre celler forblir åpen.
Velg type verktøy, siden de to typene kobler celler ulikt. Linjer uten estimat står åpne hvis du ikke gir dem en permeabilitet; loggen teller dem.
Med et grunnraster får resultatet dets rutenett og verdier, multiplisert langs linjene. Hold disse linjene utenfor grunnrasteret, ellers telles de to ganger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Lines with a permeability per km, as Measure permeability gives them.</source>
      <translation>Linjer med permeabilitet per km, slik Mål permeabilitet gir dem.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Measured lines</source>
      <translation>Målte linjer</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Choose perm_lo or perm_hi to see how much the uncertainty matters.</source>
      <translation>Velg perm_lo eller perm_hi for å se hvor mye usikkerheten betyr.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Field with the permeability</source>
      <translation>Felt med permeabiliteten</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Permeability of lines with no estimate (blank: open)</source>
      <translation>Permeabilitet for linjer uten estimat (tom: åpne)</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Per km. The pooled estimate is a fair choice, and 0 makes them walls.</source>
      <translation>Per km. Det samlede estimatet er et rimelig valg, og 0 gjør dem til vegger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Circuitscape or Omniscape</source>
      <translation>Circuitscape eller Omniscape</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Least-cost paths</source>
      <translation>Minstekostnadsruter</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Kind of tool</source>
      <translation>Type verktøy</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Circuit tools average conductances; least-cost tools, resistances.</source>
      <translation>Kretsverktøy bruker gjennomsnittet av ledningsevne; minstekostnadsverktøy, av motstand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>At most a third of the narrowest gap that must stay open.</source>
      <translation>Høyst en tredjedel av den smaleste åpningen som må forbli åpen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Cell size (blank: from the extent)</source>
      <translation>Cellestørrelse (tom: fra utstrekningen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Extent (blank: round the lines)</source>
      <translation>Utstrekning (tom: rundt linjene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>A current flows round any line that ends inside the extent.</source>
      <translation>Strømmen går rundt alle linjer som slutter innenfor utstrekningen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Base raster</source>
      <translation>Grunnraster</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Your own resistance of the ground. It sets the cell size and extent.</source>
      <translation>Din egen motstand for terrenget. Det bestemmer cellestørrelse og utstrekning.</translation>
    </message>
    <message>
      <location filename="../processing_provider/resistance.py" />
      <source>Resistance</source>
      <translation>Motstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Makes GPS fixes of animals that wander at random inside a study area and turn back at barriers that you draw. Use it to try the other tools where the answer is known. Only the study area is required. To see how many collars a study needs, use Plan a study.
The hours between fixes only set the clock, so 1 h and 8 h give the same steps. For the same animal on a slower collar, double the step scale for four times the hours.
Each barrier has a permeability per km in each direction: 0 is a wall, and 2 resists as much as 500 m of open ground. Left and right are as seen along the line as it was drawn; the left of a polygon is its inside. Fields named perm_lr and perm_rl, or perm, are used without being chosen. A barrier with no permeability is a wall, unless you give one for such barriers.
The same seed gives the same tracks. For data more like a real collar's, add GPS error, missed fixes and variation in activity under Advanced.</source>
      <translation>Lager GPS-posisjoner for dyr som vandrer tilfeldig i et studieområde og snur ved barrierer som du tegner. Bruk det til å prøve de andre verktøyene der svaret er kjent. Bare studieområdet er påkrevd. For å se hvor mange halsbånd en studie trenger, bruk Planlegg en studie.
Timene mellom posisjonene stiller bare klokka, så 1 t og 8 t gir de samme stegene. For samme dyr med sjeldnere posisjoner dobler du stegskalaen når timene firedobles.
Hver barriere har en permeabilitet per km i hver retning: 0 er en vegg, og 2 gir like mye motstand som 500 m åpent terreng. Venstre og høyre er sett langs linjen slik den ble tegnet; venstre side av et polygon er innsiden. Felt som heter perm_lr og perm_rl, eller perm, brukes uten at de velges. En barriere uten permeabilitet er en vegg, med mindre du oppgir en verdi for slike barrierer.
Samme startverdi gir de samme sporene. For data som ligner mer på et ekte halsbånds, legg til GPS-feil, tapte posisjoner og variasjon i aktivitet under Avansert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Animals start anywhere in these polygons, and never leave them or enter a hole.</source>
      <translation>Dyrene starter hvor som helst i disse polygonene, og verken forlater dem eller går inn i et hull.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Study area</source>
      <translation>Studieområde</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Lines, which may be open, closed or crossing, or the outlines of polygons.</source>
      <translation>Linjer, som kan være åpne, lukkede eller kryssende, eller omriss av polygoner.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Field with the permeability from left to right</source>
      <translation>Felt med permeabilitet fra venstre mot høyre</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Field with the permeability from right to left</source>
      <translation>Felt med permeabilitet fra høyre mot venstre</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Per km. If only one field is chosen, it serves both directions.</source>
      <translation>Per km. Velges bare ett felt, gjelder det begge retninger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Permeability per km where no field gives one (0: a wall)</source>
      <translation>Permeabilitet per km der felt mangler (0: en vegg)</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>The paper's λ. No animal crosses at 0; 2 resists like 500 m of open ground.</source>
      <translation>Artikkelens λ. Ingen dyr krysser ved 0; 2 gir motstand som 500 m åpent terreng.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Fixes per animal</source>
      <translation>Posisjoner per dyr</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>The standard deviation of a step along one axis, the paper's √t.</source>
      <translation>Standardavviket til et steg langs én akse, artikkelens √t.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Step scale, from fix to fix (blank: to suit the area)</source>
      <translation>Stegskala, fra posisjon til posisjon (tom: tilpasset området)</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Hours between fixes (sets the clock, not the steps)</source>
      <translation>Timer mellom posisjoner (stiller klokka, ikke stegene)</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>This only sets the clock. The step scale says how far animals move.</source>
      <translation>Dette stiller bare klokken. Stegskalaen sier hvor langt dyrene flytter seg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>The standard deviation of a fix along one axis.</source>
      <translation>Standardavviket til en posisjon langs én akse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>GPS error</source>
      <translation>GPS-feil</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Share of missed fixes</source>
      <translation>Andel tapte posisjoner</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>0.1 loses one fix in ten, at random.</source>
      <translation>0.1 mister én av ti posisjoner, tilfeldig valgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>0 gives steps of one scale. 0.5 to 1 gives many short steps and a few very long ones, as in real animals. It is the standard deviation of the scale's logarithm.</source>
      <translation>0 gir steg med én skala. 0.5 til 1 gir mange korte steg og noen få svært lange, som hos ekte dyr. Det er standardavviket til logaritmen av skalaen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Variation in activity</source>
      <translation>Variasjon i aktivitet</translation>
    </message>
    <message>
      <location filename="../processing_provider/simulate.py" />
      <source>Simulated tracks</source>
      <translation>Simulerte spor</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Chooses the stretches that give back most crossings for your budget. Choose the ranked barriers from Classify encounters, a budget, and a cost per km or a field of costs. With no budget, it lists the best ten.
The 'tier' act is what the budget buys. Inspect is what is promising but unsure, and most worth a look. The 'gain' is the crossings expected back per animal and year. It allows for luck, for neighbours that serve the same animals, and for parallel fences that must both be opened.
Print the report for a sheet on each site, and put the GPX file on a GPS or a phone.</source>
      <translation>Velger strekningene som gir flest kryssinger tilbake for budsjettet ditt. Velg de rangerte barrierene fra Klassifiser møter, et budsjett, og en kostnad per km eller et felt med kostnader. Uten budsjett listes de ti beste.
I «tier» er act det budsjettet rekker til. Inspect er det som er lovende, men usikkert, og mest verdt en befaring. «gain» er kryssingene som ventes tilbake per dyr og år. Den tar hensyn til flaks, til naboer som tjener de samme dyrene, og til parallelle gjerder som begge må åpnes.
Skriv ut rapporten for å få et ark for hvert sted, og legg GPX-filen på en GPS eller telefon.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>From Classify encounters. Cut into stretches, they give the most useful plan.</source>
      <translation>Fra Klassifiser møter. Delt i strekninger gir de den nyttigste planen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>In the same money as the costs.</source>
      <translation>I samme valuta som kostnadene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Budget (blank: list the best ten)</source>
      <translation>Budsjett (tomt: list de ti beste)</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>For stretches with no cost of their own. With 1, the budget is in km.</source>
      <translation>For strekninger uten egen kostnad. Med 1 er budsjettet i km.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Cost per km</source>
      <translation>Kostnad per km</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>The cost of opening the whole stretch.</source>
      <translation>Kostnaden ved å åpne hele strekningen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Field with each stretch's cost</source>
      <translation>Felt med hver streknings kostnad</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>From the same run as the ranking. They show on the maps of the sheets.</source>
      <translation>Fra samme kjøring som rangeringen. De vises på kartene på arkene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Waypoints and tracks for a GPS</source>
      <translation>Veipunkter og spor til en GPS</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>The field that names a site in the report and on the GPS.</source>
      <translation>Feltet som navngir et sted i rapporten og på GPS-en.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Most stretches to inspect</source>
      <translation>Flest strekninger å befare</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>They are listed beside those that the budget buys.</source>
      <translation>De listes i tillegg til dem budsjettet rekker til.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Farthest parallel line (blank: from the ranking)</source>
      <translation>Fjerneste parallelle linje (tom: fra rangeringen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Parallel lines this close must both be opened, as along a road.</source>
      <translation>Parallelle linjer så tett må åpnes begge to, som langs en vei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Usual walk to an opening (blank: from the ranking)</source>
      <translation>Vanlig gangavstand til en åpning (tom: fra rangeringen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/workplan.py" />
      <source>Raise it to spread the sites out. With 0, neighbours count in full.</source>
      <translation>Øk den for å spre stedene. Med 0 teller naboer fullt ut.</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_map.model3" />
      <source>Collar file to map</source>
      <translation>Fra halsbåndfil til kart</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_map.model3" />
      <source>Imports a collar or Movebank export, finds its barriers and draws them over a basemap. The log says which rows the import left out; the report describes the fixes that remained.</source>
      <translation>Importerer en eksport fra halsbånd eller Movebank, finner barrierene og tegner dem over et bakgrunnskart. Loggen sier hvilke rader importen utelot; rapporten beskriver posisjonene som ble igjen.</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_plan.model3" />
      <source>Collar file and fence map to work plan</source>
      <translation>Fra halsbåndfil og gjerdekart til arbeidsplan</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_plan.model3" />
      <source>Imports a collar or Movebank export, ranks the stretches of mapped fences, roads or rivers, and chooses those that give back most crossings for your budget. It gives a plan to print, a GPX file and a map. Set the length of stretches to what you would open at one site.</source>
      <translation>Importerer en eksport fra halsbånd eller Movebank, rangerer strekningene av kartlagte gjerder, veier eller elver, og velger dem som gir flest kryssinger tilbake for budsjettet ditt. Den gir en plan til utskrift, en GPX-fil og et kart. Sett strekningslengden til det du ville åpne på ett sted.</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_ranking.model3" />
      <source>Collar file and fence map to ranked map</source>
      <translation>Fra halsbåndfil og gjerdekart til rangert kart</translation>
    </message>
    <message>
      <location filename="../resources/models/collar_to_ranking.model3" />
      <source>Imports a collar or Movebank export, classifies its encounters with mapped fences, roads or rivers, and draws the stretches that prevent the most crossings over a basemap. Read the report for how far to trust the ranks.</source>
      <translation>Importerer en eksport fra halsbånd eller Movebank, klassifiserer møtene med kartlagte gjerder, veier eller elver, og tegner strekningene som hindrer flest kryssinger, over et bakgrunnskart. Les i rapporten hvor mye du kan stole på rangeringen.</translation>
    </message>
    <message>
      <location filename="../resources/models/kernel_then_refine.model3" />
      <source>Algorithm 1, then Algorithm 2</source>
      <translation>Algoritme 1, deretter algoritme 2</translation>
    </message>
    <message>
      <location filename="../resources/models/kernel_then_refine.model3" />
      <source>Rough points</source>
      <translation>Grove punkter</translation>
    </message>
    <message>
      <location filename="../resources/models/kernel_then_refine.model3" />
      <source>The route of Van Werde and Sanders (2024): Kernel discontinuity marks the barriers roughly, and Refine barriers narrows them. It needs hundreds of thousands of fixes at one interval. The cell size and the threshold are those of Algorithm 1.</source>
      <translation>Framgangsmåten til Van Werde og Sanders (2024): Kjernediskontinuitet markerer barrierene grovt, og Finjuster barrierer snevrer dem inn. Den trenger hundretusener av posisjoner med samme intervall. Cellestørrelsen og terskelen gjelder algoritme 1.</translation>
    </message>
    <message>
      <location filename="../resources/models/simulate_find_compare.model3" />
      <source>Simulate, find and compare</source>
      <translation>Simuler, finn og sammenlign</translation>
    </message>
    <message>
      <location filename="../resources/models/simulate_find_compare.model3" />
      <source>Step scale (blank: to suit the area)</source>
      <translation>Stegskala (tom: tilpasset området)</translation>
    </message>
    <message>
      <location filename="../resources/models/simulate_find_compare.model3" />
      <source>Tells whether a planned study could find your barriers. It simulates animals in the study area, finds barriers in their tracks, and compares those with the true ones, the outline of the area included. Precision and recall are in the log. Barriers are walls, unless a field named perm gives their permeability per km.</source>
      <translation>Viser om en planlagt studie kunne finne barrierene dine. Den simulerer dyr i studieområdet, finner barrierer i sporene og sammenligner dem med de sanne, medregnet omrisset av området. Presisjon og gjenfinning står i loggen. Barrierene er vegger, med mindre et felt som heter perm oppgir permeabiliteten per km.</translation>
    </message>
    <message>
      <location filename="../resources/styles/causes.qml" />
      <source>Unexplained</source>
      <translation>Uforklart</translation>
    </message>
    <message>
      <location filename="../resources/styles/causes.qml" />
      <source>Along a known line</source>
      <translation>Langs en kjent linje</translation>
    </message>
    <message>
      <location filename="../resources/styles/causes.qml" />
      <source>Steep slope or cliff</source>
      <translation>Bratt skråning eller stup</translation>
    </message>
    <message>
      <location filename="../resources/styles/causes.qml" />
      <source>Edge in land cover</source>
      <translation>Grense i arealdekket</translation>
    </message>
    <message>
      <location filename="../resources/styles/causes.qml" />
      <source>Rejected in the field</source>
      <translation>Avvist i felt</translation>
    </message>
    <message>
      <location filename="../resources/styles/comparison.qml" />
      <source>Found and on the map</source>
      <translation>Funnet og på kartet</translation>
    </message>
    <message>
      <location filename="../resources/styles/comparison.qml" />
      <source>Found, but on no map</source>
      <translation>Funnet, men ikke på kartet</translation>
    </message>
    <message>
      <location filename="../resources/styles/comparison.qml" />
      <source>On the map, but not found</source>
      <translation>På kartet, men ikke funnet</translation>
    </message>
    <message>
      <location filename="../resources/styles/coverage.qml" />
      <source>Chance that a permanent wall would be seen</source>
      <translation>Sjanse for at en fast vegg ville blitt sett</translation>
    </message>
    <message>
      <location filename="../resources/styles/crossings.qml" />
      <source>Counted crossing</source>
      <translation>Medregnet kryssing</translation>
    </message>
    <message>
      <location filename="../resources/styles/crossings.qml" />
      <source>Doubtful, so not counted</source>
      <translation>Usikker, derfor ikke medregnet</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Quick_Cross: crossed soon</source>
      <translation>Quick_Cross: krysset raskt</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Bounce: turned back soon</source>
      <translation>Bounce: snudde raskt</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Average_Movement: moved as usual</source>
      <translation>Average_Movement: beveget seg som vanlig</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Back_n_forth: paced to and fro</source>
      <translation>Back_n_forth: gikk fram og tilbake</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Trace: followed the line</source>
      <translation>Trace: fulgte linjen</translation>
    </message>
    <message>
      <location filename="../resources/styles/encounter_paths.qml" />
      <source>Trapped: stayed very long</source>
      <translation>Trapped: ble svært lenge</translation>
    </message>
    <message>
      <location filename="../resources/styles/field.qml" />
      <source>Largest distance to a neighbour (m)</source>
      <translation>Største avstand til en nabo (m)</translation>
    </message>
    <message>
      <location filename="../resources/styles/lines.qml" />
      <source>Barrier of unknown kind</source>
      <translation>Barriere av ukjent type</translation>
    </message>
    <message>
      <location filename="../resources/styles/permeability.qml" />
      <source>Only doubtful crossings</source>
      <translation>Bare usikre kryssinger</translation>
    </message>
    <message>
      <location filename="../resources/styles/places.qml" />
      <source>Crossing place on no list</source>
      <translation>Kryssingssted som ikke står på noen liste</translation>
    </message>
    <message>
      <location filename="../resources/styles/places.qml" />
      <source>This or a neighbour is in use</source>
      <translation>Denne eller en nabo er i bruk</translation>
    </message>
    <message>
      <location filename="../resources/styles/places.qml" />
      <source>Used no more than by chance</source>
      <translation>Ikke brukt mer enn tilfeldig</translation>
    </message>
    <message>
      <location filename="../resources/styles/places.qml" />
      <source>Structure not judged</source>
      <translation>Passasje ikke vurdert</translation>
    </message>
    <message>
      <location filename="../resources/styles/probability.qml" />
      <source>Chance of a barrier</source>
      <translation>Sjanse for barriere</translation>
    </message>
    <message>
      <location filename="../resources/styles/resistance.qml" />
      <source>Resistance (black: wall or no data)</source>
      <translation>Motstand (svart: vegg eller ingen data)</translation>
    </message>
  </context>
</TS>
