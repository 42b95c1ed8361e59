/** Counts what a player holds of its one model. It is sent to the page as text, so it uses nothing outside. */
export function factsOf({ player }) {
  const { id } = player.document.objects.find(({ type }) => type === 'model');
  const parts = player.partsOf(id);
  const meshes = player.object(id).getObjectsByProperty('isMesh', true);
  const textures = meshes.flatMap(({ material }) =>
    Object.values(material).filter((value) => value?.isTexture),
  );
  return {
    nodes: parts.filter(({ key }) => !key.includes('.')).length,
    bones: parts.filter(({ kind }) => kind === 'bone').length,
    triangles: meshes.reduce(
      (sum, { geometry }) => sum + (geometry.index ?? geometry.attributes.position).count / 3,
      0,
    ),
    pictures: new Set(textures.map(({ image }) => image).filter(({ width }) => width > 0)).size,
  };
}
