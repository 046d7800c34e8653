import { guidePictures, readDocFile } from "@/app/guide/files";

export async function GET(_request: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  const { name } = await params;
  const picture = guidePictures().find(({ address }) => address === `/guide/pictures/${name}`);
  return picture
    ? new Response(readDocFile(picture), { headers: { "Content-Type": "image/png" } })
    : new Response("There is no such picture.", { status: 404 });
}
