// The words that headers are made of. db/fields/table.ts names each field in the first spelling of its words.

/** Each word, then its abbreviations and other spellings. Words that a header may write apart are joined here: "on scene". */
export const SPELLINGS: Record<string, string> = {
  incident: "inci inc incid incdt",
  number: "num no nbr nr numb",
  id: "key identifier",
  type: "types typ",
  code: "cd codes",
  description: "desc descr descript descrip dscr text txt label",
  category: "cat group grp class classification",
  exposure: "exp expo",
  date: "dt",
  time: "times tm ts timestamp",
  "date time": "datetime dttm dtm",
  utc: "gmt",
  call: "cfs",
  opened: "open",
  "time cleared": "timein",
  "time available": "timeinservice",
  "first due": "firstin",
  alarm: "alm",
  received: "receive rcvd recvd recv recd rcv",
  create: "created creation entry entered",
  pickup: "answered answer",
  dispatch: "dispatched disp dsp toned tone paged notified notif notification assign assigned assignment",
  enroute: "enrt enr responding roll ontheway activation",
  arrival: "arrived arrive arriving arv arr arriv onscene atscene onscn",
  cleared: "clear close closed clr closure clearance complete completed",
  quarters: "qtrs",
  available: "avail inservice",
  unit: "apparatus app resource",
  first: "1st",
  primary: "prim",
  secondary: "second",
  tertiary: "third",
  level: "lvl tier",
  property: "prop",
  contents: "content cont",
  loss: "losses damage damages",
  value: "val values",
  estimated: "est estimate",
  dollars: "dollar usd amount amt",
  preincident: "",
  action: "actions act",
  taken: "tak",
  tactics: "tactic",
  mutual: "mutl",
  station: "sta stn",
  battalion: "batt bn bat",
  district: "dist",
  township: "twp",
  address: "addr adr",
  location: "loc",
  street: "st",
  "cross street": "xstreet xst",
  highway: "hwy",
  prefix: "pre",
  suffix: "suf",
  zip: "zipcode postal postcode zip5",
  latitude: "lat",
  longitude: "long lon lng",
  "latitude longitude": "latlon latlong latlng",
  geometry: "geom shape",
  coordinates: "coordinate coord coords",
  geo: "geocoded gps",
  deaths: "death fatalities fatality fatal",
  injuries: "injury injured inj nonfatal",
  firefighter: "firefighters fireman firemen fireservice ff fs",
  civilian: "civilians civ nonfireservice",
  other: "oth",
  department: "dept",
  fdid: "",
  modified: "updated",
  hour: "hr",
  year: "yr",
};

/** Words that say nothing. */
export const SMALL_WORDS = "of the at and or on to for in".split(" ");

/** Words that a system puts in any header, and that do not change which field it is. */
export const FILLERS = "incident basic nfirs national fire fd master attributes properties".split(" ");

/** Words that make a header mean something that Runsheet does not store: a hospital arrival is no arrival. */
export const OTHER_MEANINGS = `
  ytd cumulative running deleted void voided
  ems amr ambulance medic pd law non sub old max avg
  hospital transport patient quarters controlled leave staged cancel canceled cancelled export birth watch due
  elapsed seconds secs minutes mins min count quantity units alarms exposures delay
  council supervisor school congressional community police census tract ward prevention county nearest inferred
  object row index fid global box phone owner officer narrative notes comments remarks disposition priority source method
  agency plan mixed cause detector structure weekday dow week hour flag
`
  .trim()
  .split(/\s+/);
