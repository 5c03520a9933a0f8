<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="sprites" tilewidth="32" tileheight="32" tilecount="96" columns="12" objectalignment="bottom">
 <image source="sprites.png" width="384" height="256"/>
 <tile id="0" type="Hero"/>
 <tile id="82" type="Sign"/>
 <tile id="65" type="Lantern"/>
 <tile id="70" type="Beacon"/>
 <tile id="49" type="Spark"/>
 <tile id="55" type="Heart"/>
 <tile id="58" type="Mushroom"/>
 <tile id="79" type="Crumble"/>
 <tile id="77" type="Thorns"/>
 <tile id="44" type="Drip"/>
 <tile id="31" type="Snail"/>
 <tile id="39" type="Frog"/>
 <tile id="35" type="Moth"/>
 <tile id="78" type="Lift"/>
</tileset>
