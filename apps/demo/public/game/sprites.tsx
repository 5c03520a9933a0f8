<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.10" name="sprites" tilewidth="32" tileheight="32" tilecount="96" columns="12" objectalignment="bottom">
 <image source="sprites.png" width="384" height="256"/>
 <tile id="0" type="Hero"/>
 <tile id="84" type="Sign"/>
 <tile id="67" type="Lantern"/>
 <tile id="72" type="Beacon"/>
 <tile id="49" type="Spark"/>
 <tile id="56" type="Heart"/>
 <tile id="60" type="Mushroom"/>
 <tile id="81" type="Crumble"/>
 <tile id="79" type="Thorns"/>
 <tile id="44" type="Drip"/>
 <tile id="31" type="Snail"/>
 <tile id="39" type="Frog"/>
 <tile id="35" type="Moth"/>
 <tile id="80" type="Lift"/>
</tileset>
