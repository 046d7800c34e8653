// Every table here is made up.
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { at, cycle, tableOf } from "@/test/made-up-table";
import { storeWith } from "@/test/stores";

const fileWith = (header: string, text: string, encoding: string) =>
  iconv.encode(tableOf({ "Alarm Time": at(0), "Incident Type": cycle(111, 321), [header]: cycle(text) }), encoding);

test.each([
  ["windows-1251", "Северный"],
  ["windows-1253", "Βόρειος"],
  ["shift_jis", "ひがし消防署"],
  ["big5", "北區消防隊"],
  ["euc-kr", "북부소방서"],
])("text in %s is refused where it would be stored", async (encoding, text) => {
  await expect(storeWith(fileWith("Station", text, encoding))).rejects.toThrow("“Station” cannot be read");
  expect((await storeWith(fileWith("Remarks", text, encoding))).result.added).toBe(40);
  expect((await storeWith(fileWith("Station", text, "utf8"))).records[0].station).toBe(text);
});

test.each(["Peñón Añejo", "Pääkäytävä", "Réservé-Été"])("%s is Western", async (text) => {
  expect((await storeWith(fileWith("Station", text, "windows-1252"))).records[0].station).toBe(text);
});
