import { X } from 'lucide-preact';
import { IconButton } from '../ui/icon-button.tsx';

interface RecentAddressesProps {
  addresses: readonly string[];
  onChoose(address: string): void;
  onChange(addresses: string[]): void;
}

export function RecentAddresses({ addresses, onChoose, onChange }: RecentAddressesProps) {
  if (addresses.length === 0) return null;
  return (
    <ul class="recent-addresses" aria-label="Recent addresses">
      {addresses.map((address) => (
        <li key={address}>
          <button type="button" class="text-button" onClick={() => onChoose(address)}>
            {address}
          </button>
          <IconButton
            icon={X}
            label={`Forget ${address}`}
            onClick={() => onChange(addresses.filter((other) => other !== address))}
          />
        </li>
      ))}
    </ul>
  );
}
