import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, type Option } from '../ui/field';
import { DropZone } from './drop-zone';
import { PasteBox } from './paste-box';
import type { Upload } from './use-upload';

interface ChooserProps {
  upload: Upload;
  units: Option[];
}

export function ReadingOptions({ upload, units }: ChooserProps) {
  const t = useTranslations('upload');
  const select = (name: 'scenario' | 'unit', options: Option[]) => (
    <SelectField
      name={name}
      label={t(`options.${name}`)}
      value={upload.request[name]}
      options={options}
      onChange={({ target }) => upload.read({ [name]: target.value })}
    />
  );
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {select(
        'scenario',
        (['actual', 'plan'] as const).map((value) => ({ value, label: t(`scenarios.${value}`) })),
      )}
      {select('unit', [{ value: '', label: t('fromFile') }, ...units])}
    </div>
  );
}

export function FileChooser({ upload, units, children }: ChooserProps & { children?: ReactNode }) {
  const { files, answers } = upload.request;

  function chooseFiles(chosen: File[]) {
    // A correction names a cell, so it must not fall on a file that was swapped for another of the same name.
    const keepsAll = files.every((file) => chosen.includes(file));
    void upload.read({ files: chosen, table: 0, answers: keepsAll ? answers : {} });
  }

  return (
    <>
      <DropZone files={files} onChange={chooseFiles} />
      <ReadingOptions upload={upload} units={units} />
      <div>
        <PasteBox taken={files.map(({ name }) => name)} onPaste={(file) => chooseFiles([...files, file])} />
        {children}
      </div>
    </>
  );
}
