// The maps, as sections that stand side by side on one floor. The last row of each reaches down to the map's bottom.
//
//   # ground     = plank      T tree       @ hero       ? sign       ! lantern    B beacon
//   * spark      + heart      o mushroom   % crumble    ^ thorns     v drip
//   s snail      f frog       m moth       L lift       - and | show how far a moth or a lift glides

/**
 * @typedef {object} Layout
 * @property {keyof typeof import('./themes.mjs').THEMES} theme
 * @property {Record<string, string | number>} place The properties of its `Place` object.
 * @property {string} [next] Where its beacon leads.
 * @property {string[]} [signs] From left to right.
 * @property {string[]} sections Rows between colons.
 */

/** A clearing that fills the widest screen. @type {(middle: string) => string[]} */
const clearing = (middle) => [
  `:   T               :
   :######             :
   :########       T   :
   :###################:`,
  `:                          :
   :  T                     T :
   :#####${middle}#####:
   :##########################:`,
  `:               T   :
   :             ######:
   :    T      ########:
   :###################:`,
];

/** @type {Record<string, Layout>} */
export const LAYOUTS = {
  title: {
    theme: 'dusk',
    place: { screen: 'title', music: 'lullaby.wav', weather: 'leaves' },
    sections: clearing('  @          !  '),
  },
  wood: {
    theme: 'dusk',
    place: { title: 'Amber Wood', music: 'journey.wav', weather: 'leaves' },
    next: 'cave',
    signs: [
      '{run} to run, {jump} to jump.\nHold it to jump higher.',
      'Water puts out a candle.\nSlipped? Hold {rewind} to rewind time!',
      'Snails are slimy,\nbut you can land on them.',
      'Lanterns save your journey.',
      'Light the beacon!',
    ],
    sections: [
      `:                    * * *       :
       :                                :
       :                   =======      :
       :#             *                 :
       :##               T              :
       :##  T  @ ?   #######      T   ? :
       :################################:`,
      `:                                 :
       : *                    * *        :
       :* *                 T      *     :
       :                   ######        :
       :       ?      s  ########    s   :
       :   ##############################:`,
      `:                * * *            :
       :                                 :
       :               #######     *  *  :
       :                #####     ====== :
       :           *                     :
       :                                 :
       :           *            m---     :
       :                                 :
       :  T ? !           *              :
       :########   o   ^^    ^^       T  :
       :#################################:`,
      `:                           +     :
       :                          ===    :
       :      * * *        |             :
       :                   |  ===        :
       : L--------         m           ! :
       :            ####  ###   #########:`,
      `:               *  *              :
       :           T    s    T           :
       :        *  ###########   *       :
       :       ===  #########   ===      :
       :   *          #####          *   :
       :  ===                       ===  :
       :            *  *  *              :
       :       ^^       s        ^^      :
       :#################################:`,
      `:                            B      T      :
       :        *    *           #################:
       :                     ? ###################:
       :  T    %%   %%     #######################:
       :#####            #########################:`,
    ],
  },
  cave: {
    theme: 'cave',
    place: { title: 'Glimmer Deep', music: 'lullaby.wav', weather: 'spores' },
    next: 'peak',
    signs: ['Mind the drips.', 'Frogs spit.\nWait for your moment.', 'These stones will not hold for long.'],
    sections: [
      `:####          ################:
       :###             ##############:
       :##                 v   v   v #:
       :##                            :
       :##                            :
       :##                            :
       :##                   *   *    :
       :##  T  @    ?                 :
       :##########################  ##:
       :##########################  ##:`,
      `:######              ##########:
       :###                     ######:
       :                 * *       ###:
       :                              :
       :                =====         :
       :           *                  :
       :          ===           * *   :
       :                     f        :
       :  T  ?             #####    ! :
       :########     s   #############:
       :##############################:`,
      `:####                        ##:
       :##                            :
       :                 * * *      ! :
       :            |           f ####:
       :            |  ###############:
       :            |   ##############:
       :         *  |      ###########:
       :            |          #######:
       :         *  |             ####:
       :     m---   |             ####:
       :            |     * + *   ####:
       :  T         L           T ####:
       :######  ##     ##   ##########:`,
      `:##     ###############    ######:
       :        ############        ####:
       :         #########            ##:
       :          v     v               :
       :                                :
       : ?     *     *                  :
       :###               *             :
       :####  %%%   %%%        |        :
       :####             %%%   |  * *   :
       :###                    m        :
       :###                      T    ! :
       :###                    #########:
       :####                   #########:`,
      `:####                 ############:
       :##        * * *         v   v  ##:
       :                                 :
       :         #######                 :
       :          #####                  :
       :     *             m---          :
       :                                 :
       :     *                  *  *  *  :
       :                                 :
       :     o  ^^^  s  ^^    L--------  :
       :#####################            :`,
      `:####               ###:
       :                    ##:
       :                    ##:
       :                    ##:
       :      *  *          ##:
       :               B  T ##:
       :           f #########:
       :  T     ##############:
       :######################:`,
    ],
  },
  peak: {
    theme: 'frost',
    place: { title: 'Frost Peak', music: 'journey.wav', pitch: 1.06, weather: 'snow' },
    next: 'won',
    signs: ['One beacon to go.', 'Moths make good stepping stones.\nHold {jump} to bounce high.'],
    sections: [
      `:                          * *   :
       :                     *          :
       :#                         s  T  :
       :##             *         #######:
       :##                 ^^  #########:
       :## T  @  ?        ##############:
       :#############   ################:`,
      `:                     *  +  *     :
       :                    =======      :
       :     *     *     m               :
       :                                 :
       : ?            m             T  ! :
       :###    %%          %%     #######:
       :###       %%   %%     %%   ######:
       :###                        ######:
       :##                          #####:`,
      `:                     * *          :
       :                          f  T  ! :
       :               *  ===   ##########:
       :                         #########:
       :           *   |          ########:
       :               |           #######:
       :       *       |            ######:
       :               |            ######:
       :##  L------    L            ######:
       :##                          ######:
       :###                         ######:
       :###                        #######:`,
      `:        *                          :
       :             *                     :
       :##   %%          |                 :
       :##       %%      |   *             :
       :##           %%  m        *   *    :
       :#                   ===            :
       :#                         s    T ! :
       :#    * * *              ###########:
       :##            T  o     ############:
       :###  ^^  s  ########   ############:
       :####################   ############:`,
      `:                        *        B  :
       :                  *  f      ########:
       :                   #####  ##########:
       :            *       ###   ##########:
       :               %%          #########:
       :       *   %%              #########:
       :                           #########:
       :    *                       ########:
       :             m----          ########:
       :  ^^   o                    ########:
       :#########                   ########:
       :########                    ########:
       :########                    ########:
       :#######                     ########:`,
      `:    T           :
       :#######         :
       :########    T   :
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:
       :################:`,
    ],
  },
  won: {
    theme: 'dawn',
    place: { screen: 'won', music: 'journey.wav', weather: 'snow' },
    sections: clearing('  @          B  '),
  },
  lost: {
    theme: 'gloom',
    place: { screen: 'lost', music: 'lullaby.wav', pitch: 0.84, weather: 'rain' },
    sections: clearing('  @          !  '),
  },
};
